package java.lang;

import racevm.Concat;
import racevm.Untracked;
import racevm.Vm;

/** Lays out an exception with its stack, its suppressed exceptions and its causes. */
@Untracked
final class TracePrinter {
    private final Concat text = new Concat();
    private Throwable[] described = new Throwable[0];

    static String describe(Throwable throwable) {
        TracePrinter printer = new TracePrinter();
        printer.add(throwable, "", "", new StackTraceElement[0]);
        return printer.text.finish();
    }

    static Throwable[] appended(Throwable[] list, Throwable last) {
        Throwable[] longer = new Throwable[list.length + 1];
        Vm.arraycopy(list, 0, longer, 0, list.length);
        longer[list.length] = last;
        return longer;
    }

    private void add(Throwable throwable, String indent, String caption, StackTraceElement[] outer) {
        text.add(indent).add(caption);
        for (Throwable earlier : described) {
            if (earlier == throwable) {
                text.add("[CIRCULAR REFERENCE: ").add(throwable).add("]\n");
                return;
            }
        }
        described = appended(described, throwable);
        text.add(throwable).add('\n');
        StackTraceElement[] trace = throwable.getStackTrace();
        addFrames(trace, indent, outer);
        for (Throwable suppressed : throwable.getSuppressed()) {
            add(suppressed, indent + "\t", "Suppressed: ", trace);
        }
        Throwable cause = throwable.getCause();
        if (cause != null) {
            add(cause, indent, "Caused by: ", trace);
        }
    }

    /** The frames that end both traces are only counted. */
    private void addFrames(StackTraceElement[] trace, String indent, StackTraceElement[] outer) {
        int shared = 0;
        while (shared < trace.length && shared < outer.length
                && trace[trace.length - 1 - shared].equals(outer[outer.length - 1 - shared])) {
            shared++;
        }
        for (int i = 0; i < trace.length - shared; i++) {
            text.add(indent).add("\tat ").add(trace[i]).add('\n');
        }
        if (shared > 0) {
            text.add(indent).add("\t... ").add(shared).add(" more\n");
        }
    }
}
