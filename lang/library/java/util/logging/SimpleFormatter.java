package java.util.logging;

import racevm.CivilTime;
import racevm.Concat;
import racevm.Dated;
import racevm.Preemptible;
import racevm.Untracked;

/** Two lines for each record, or what the property java.util.logging.SimpleFormatter.format says. */
@Untracked
public class SimpleFormatter extends Formatter {
    private final String layout = System.getProperty("java.util.logging.SimpleFormatter.format");

    public SimpleFormatter() {}

    @Override
    @Preemptible("it changes nothing")
    public String format(LogRecord record) {
        String source = record.getSourceClassName() == null ? record.getLoggerName() : record.getSourceClassName();
        if (record.getSourceClassName() != null && record.getSourceMethodName() != null) {
            source += " " + record.getSourceMethodName();
        }
        String trace = record.getThrown() == null ? "" : "\n" + LibraryAccess.describe(record.getThrown());
        String message = formatMessage(record);
        CivilTime time = CivilTime.atMillis(record.getMillis());
        if (layout != null) {
            Dated date = () -> time;
            return LibraryAccess.formatByProperty(layout, date, source, record.getLoggerName(), record.getLevel(),
                    message, trace);
        }
        Concat text = new Concat().addRange(CivilTime.monthName(time.month), 0, 3).add(' ').addPadded(time.day, 2);
        text.add(", ").add(time.year).add(' ').add(time.clockHour()).add(':').addPadded(time.minute(), 2);
        text.add(':').addPadded(time.second(), 2).add(' ').add(time.halfOfDay()).add(' ').add(source).add('\n');
        return text.add(record.getLevel()).add(": ").add(message).add(trace).add('\n').finish();
    }
}
