package racevm;

import java.util.regex.Pattern;

/** Cuts text at its separators, for String.split and Pattern.split. */
@Untracked
public final class Splitter {
    private static final String SPECIAL = "\\.[](){}^$|?*+";

    private final String text;
    private final int limit;
    private final boolean keepsSeparators;
    private String[] parts = new String[8];
    private int count;
    /** Where the next part starts. */
    private int start;

    public Splitter(String text, int limit, boolean keepsSeparators) {
        this.text = text;
        this.limit = limit;
        this.keepsSeparators = keepsSeparators;
    }

    public static String[] split(String text, String regex, int limit) {
        String separator = literal(regex);
        if (separator == null) {
            return Pattern.compile(regex).split(text, limit);
        }
        Splitter splitter = new Splitter(text, limit, false);
        int at = text.indexOf(separator);
        while (at >= 0 && splitter.wantsMore()) {
            splitter.cut(at, at + separator.length());
            at = text.indexOf(separator, splitter.start);
        }
        return splitter.finish();
    }

    /** The only text that {@code regex} matches, or null if that takes the engine to tell. */
    private static String literal(String regex) {
        if (regex.length() == 2 && regex.charAt(0) == '\\' && SPECIAL.indexOf(regex.charAt(1)) >= 0) {
            return regex.substring(1);
        }
        for (char c : LibraryAccess.chars(regex)) {
            if (SPECIAL.indexOf(c) >= 0) {
                return null;
            }
        }
        return regex.isEmpty() ? null : regex;
    }

    public boolean wantsMore() {
        return limit <= 0 || (keepsSeparators ? count / 2 : count) < limit - 1;
    }

    /** An empty separator at the very start makes no part. */
    public void cut(int separatorStart, int separatorEnd) {
        if (separatorEnd == 0) {
            return;
        }
        parts[count++] = text.substring(start, separatorStart);
        if (keepsSeparators) {
            parts[count++] = text.substring(separatorStart, separatorEnd);
        }
        start = separatorEnd;
        if (count == parts.length) {
            parts = resized(2 * count);
        }
    }

    public String[] finish() {
        parts[count++] = text.substring(start);
        while (limit == 0 && start > 0 && count > 0 && parts[count - 1].isEmpty()) {
            count--;
        }
        return resized(count);
    }

    private String[] resized(int length) {
        String[] copy = new String[length];
        Vm.arraycopy(parts, 0, copy, 0, count);
        return copy;
    }
}
