package java.util.regex;

import racevm.Untracked;

/** A faulty regular expression. */
@Untracked
public class PatternSyntaxException extends IllegalArgumentException {
    private final String description;
    private final String pattern;
    private final int index;

    public PatternSyntaxException(String description, String pattern, int index) {
        this.description = description;
        this.pattern = pattern;
        this.index = index;
    }

    public String getDescription() {
        return description;
    }

    public String getPattern() {
        return pattern;
    }

    public int getIndex() {
        return index;
    }

    @Override
    public String getMessage() {
        String place = index < 0 ? "" : " near index " + index;
        String caret = index < 0 || index >= pattern.length() ? "" : "\n" + " ".repeat(index) + "^";
        return description + place + "\n" + pattern + caret;
    }
}
