package java.time.format;

import java.time.DateTimeException;
import racevm.Untracked;

/** Text that is no date or time. */
@Untracked
public class DateTimeParseException extends DateTimeException {
    private final String text;
    private final int errorIndex;

    public DateTimeParseException(String message, CharSequence text, int errorIndex) {
        super(message);
        this.text = text.toString();
        this.errorIndex = errorIndex;
    }

    public String getParsedString() {
        return text;
    }

    public int getErrorIndex() {
        return errorIndex;
    }
}
