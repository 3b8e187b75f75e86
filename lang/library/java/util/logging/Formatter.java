package java.util.logging;

import racevm.Untracked;

/** Turns a log record into text. */
@Untracked
public abstract class Formatter {
    protected Formatter() {}

    public abstract String format(LogRecord record);

    public String formatMessage(LogRecord record) {
        return record.filledInMessage();
    }

    public String getHead(Handler handler) {
        return "";
    }

    public String getTail(Handler handler) {
        return "";
    }
}
