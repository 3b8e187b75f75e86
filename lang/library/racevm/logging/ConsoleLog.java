package racevm.logging;

import racevm.CivilTime;
import racevm.Concat;
import racevm.Untracked;
import racevm.Vm;

/**
 * Where SLF4J and Log4j end up: a line on standard output. Real loggers take a lock around their output,
 * which orders the threads by accident and so hides races. This takes none.
 */
@Untracked
public final class ConsoleLog {
    private static final int LEVEL_WIDTH = 5;

    private ConsoleLog() {}

    /** {@code thrown} may be null. */
    public static void print(String logger, String level, String message, Throwable thrown) {
        CivilTime time = CivilTime.atMillis(Vm.currentTimeMillis());
        Concat line = new Concat().addPadded(time.hour(), 2).add(':').addPadded(time.minute(), 2);
        line.add(':').addPadded(time.second(), 2).add('.').addPadded(time.milli(), 3);
        line.add(" [").add(Vm.currentThread().getName()).add("] ");
        line.add(level).repeat(' ', LEVEL_WIDTH - level.length()).add(' ').add(logger);
        LogContext.addTo(line);
        line.add(" - ").add(message).add('\n');
        if (thrown != null) {
            line.add(LibraryAccess.describe(thrown));
        }
        System.out.print(line.finish());
    }
}
