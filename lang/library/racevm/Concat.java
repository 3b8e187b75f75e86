package racevm;

/** Builds a string out of the detector's sight. String concatenation compiles to this class. */
@Untracked
@Preemptible("an instance never leaves the thread that builds the string")
public final class Concat {
    private char[] chars = new char[48];
    private int length;

    public Concat add(String text) {
        char[] added = LibraryAccess.chars(text == null ? "null" : text);
        int end = length + added.length;
        if (end > chars.length) {
            grow(end);
        }
        Vm.arraycopy(added, 0, chars, length, added.length);
        length = end;
        return this;
    }

    @Mark.CallsForCaller
    public Concat add(Object object) {
        return add(object == null ? "null" : object.toString());
    }

    public Concat add(char c) {
        if (length == chars.length) {
            grow(length + 1);
        }
        chars[length++] = c;
        return this;
    }

    public Concat add(boolean value) {
        return add(value ? "true" : "false");
    }

    public Concat add(int value) {
        return add((long) value);
    }

    public Concat add(long value) {
        // The digits come from the negative number, since the least long has no positive twin.
        long rest = value < 0 ? value : -value;
        int end = value < 0 ? length + 2 : length + 1;
        for (long higher = rest; higher <= -10; higher /= 10) {
            end++;
        }
        if (end > chars.length) {
            grow(end);
        }
        char[] buffer = chars;
        // The first digit overwrites the sign of a number that has none.
        buffer[length] = '-';
        length = end;
        do {
            buffer[--end] = (char) ('0' - rest % 10);
            rest /= 10;
        } while (rest != 0);
        return this;
    }

    public Concat add(float value) {
        return add(Vm.floatToString(value));
    }

    public Concat add(double value) {
        return add(Vm.doubleToString(value));
    }

    public Concat addRange(String text, int start, int end) {
        if (length + end - start > chars.length) {
            grow(length + end - start);
        }
        Vm.arraycopy(LibraryAccess.chars(text), start, chars, length, end - start);
        length += end - start;
        return this;
    }

    /** Adds nothing if {@code count} is negative. */
    public Concat repeat(char c, int count) {
        for (int i = 0; i < count; i++) {
            add(c);
        }
        return this;
    }

    /** Adds a number that is not negative, with leading zeros up to {@code width}. */
    public Concat addPadded(long value, int width) {
        String digits = Long.toString(value);
        return repeat('0', width - digits.length()).add(digits);
    }

    public int length() {
        return length;
    }

    public void clear() {
        length = 0;
    }

    public String finish() {
        char[] exact = new char[length];
        Vm.arraycopy(chars, 0, exact, 0, length);
        return LibraryAccess.adopt(exact);
    }

    private void grow(int needed) {
        char[] larger = new char[needed + (length > 16 ? length : 16)];
        Vm.arraycopy(chars, 0, larger, 0, length);
        chars = larger;
    }
}
