package java.lang;

import java.util.Comparator;
import racevm.Concat;
import racevm.Untracked;
import racevm.Vm;

/** The longer operations of String. */
@Untracked
final class StringAlgorithms {
    private StringAlgorithms() {}

    static int compareIgnoringCase(char[] one, char[] other) {
        for (int i = 0; i < one.length && i < other.length; i++) {
            int difference = one[i] == other[i] ? 0 : fold(one[i]) - fold(other[i]);
            if (difference != 0) {
                return difference;
            }
        }
        return one.length - other.length;
    }

    private static char fold(char c) {
        return Character.toLowerCase(Character.toUpperCase(c));
    }

    static String repeat(String text, int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count is negative: " + count);
        }
        if ((long) text.length() * count > Integer.MAX_VALUE) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        char[] repeated = new char[text.length() * count];
        for (int at = 0; at < repeated.length; at += text.value.length) {
            Vm.arraycopy(text.value, 0, repeated, at, text.value.length);
        }
        return new String(repeated, 0);
    }

    static String replace(String text, String old, String replacement) {
        Concat result = new Concat();
        if (old.isEmpty()) {
            for (char c : text.value) {
                result.add(replacement).add(c);
            }
            return result.add(replacement).finish();
        }
        int copied = 0;
        for (int at = text.indexOf(old); at >= 0; at = text.indexOf(old, copied)) {
            result.addRange(text, copied, at).add(replacement);
            copied = at + old.length();
        }
        return copied == 0 ? text : result.addRange(text, copied, text.length()).finish();
    }

    static String indent(String text, int columns) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        Concat result = new Concat();
        int start = 0;
        while (start < lines.length()) {
            int newline = lines.indexOf('\n', start);
            String line = lines.substring(start, newline < 0 ? lines.length() : newline);
            long removable = Math.min(line.length() - line.stripLeading().length(), -(long) columns);
            result.repeat(' ', columns).add(line.substring((int) Math.max(0, removable))).add('\n');
            start += line.length() + 1;
        }
        return result.finish();
    }

    // Untracked copies for AbstractStringBuilder

    static void move(char[] from, int fromIndex, char[] to, int toIndex, int length) {
        Vm.arraycopy(from, fromIndex, to, toIndex, length);
    }

    static void copyInto(String text, char[] destination, int offset) {
        Vm.arraycopy(text.value, 0, destination, offset, text.value.length);
    }

    static final class IgnoringCase implements Comparator<String> {
        @Override
        public int compare(String one, String other) {
            return one.compareToIgnoreCase(other);
        }
    }
}
