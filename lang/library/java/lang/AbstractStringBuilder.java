package java.lang;

import racevm.Vm;

/**
 * The mutable text behind StringBuilder and StringBuffer. A change that moves many characters also
 * writes one of the two fields, which every other access reads. So it can move them untracked, and
 * no race is lost.
 */
abstract class AbstractStringBuilder implements Appendable, CharSequence {
    char[] value;
    int count;

    AbstractStringBuilder(int capacity) {
        value = new char[capacity];
    }

    @Override
    public int length() {
        return count;
    }

    public int capacity() {
        return value.length;
    }

    public void ensureCapacity(int capacity) {
        if (capacity > value.length) {
            resize(Math.max(capacity, 2 * value.length + 2));
        }
    }

    public void trimToSize() {
        resize(count);
    }

    private void resize(int capacity) {
        char[] resized = new char[capacity];
        StringAlgorithms.move(value, 0, resized, 0, count);
        value = resized;
    }

    public void setLength(int length) {
        if (length < 0) {
            throw new StringIndexOutOfBoundsException(length);
        }
        ensureCapacity(length);
        for (int i = count; i < length; i++) {
            value[i] = 0;
        }
        count = length;
    }

    @Override
    public char charAt(int index) {
        if (index < 0 || index >= count) {
            throw outside(index);
        }
        return value[index];
    }

    public int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public void setCharAt(int index, char c) {
        if (index < 0 || index >= count) {
            throw outside(index);
        }
        value[index] = c;
    }

    public void getChars(int start, int end, char[] destination, int offset) {
        checkRange(start, end);
        checkPart(offset, offset + end - start, destination.length);
        Vm.arraycopy(value, start, destination, offset, end - start);
    }

    public int indexOf(String text) {
        return search(text, 0, 1);
    }

    public int indexOf(String text, int from) {
        return search(text, Math.max(0, Math.min(from, count)), 1);
    }

    public int lastIndexOf(String text) {
        return search(text, count - text.length(), -1);
    }

    public int lastIndexOf(String text, int from) {
        return search(text, Math.min(from, count - text.length()), -1);
    }

    private int search(String text, int from, int step) {
        char[] chars = value;
        int length = text.length();
        for (int at = from, last = count - length; at >= 0 && at <= last; at += step) {
            int same = 0;
            while (same < length && chars[at + same] == text.charAt(same)) {
                same++;
            }
            if (same == length) {
                return at;
            }
        }
        return -1;
    }

    public String substring(int start) {
        return substring(start, count);
    }

    public String substring(int start, int end) {
        checkRange(start, end);
        char[] part = new char[end - start];
        Vm.arraycopy(value, start, part, 0, part.length);
        return new String(part, 0);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    @Override
    public String toString() {
        return substring(0, count);
    }

    final void add(String text) {
        String added = text == null ? "null" : text;
        int start = count;
        int end = start + added.length();
        if (end > value.length) {
            ensureCapacity(end);
        }
        StringAlgorithms.copyInto(added, value, start);
        count = end;
    }

    final void add(char c) {
        int at = count;
        if (at >= value.length) {
            ensureCapacity(at + 1);
        }
        value[at] = c;
        count = at + 1;
    }

    final void insertAt(int offset, String text) {
        if (offset < 0 || offset > count) {
            throw new StringIndexOutOfBoundsException("offset " + offset + ", length " + count);
        }
        splice(offset, offset, text == null ? "null" : text);
    }

    final void removeAt(int index) {
        if (index < 0 || index >= count) {
            throw outside(index);
        }
        splice(index, index + 1, "");
    }

    /** Replaces a range, whose end may lie past the text's. */
    final void splice(int start, int wantedEnd, String text) {
        int end = Math.min(wantedEnd, count);
        checkRange(start, end);
        int newEnd = start + text.length();
        ensureCapacity(count + newEnd - end);
        StringAlgorithms.move(value, end, value, newEnd, count - end);
        StringAlgorithms.copyInto(text, value, start);
        count += newEnd - end;
    }

    /** Keeps the halves of each surrogate pair in their order. */
    final void reverseInPlace() {
        for (int low = 0, high = count - 1; low < high; low++, high--) {
            swap(low, high);
        }
        for (int i = 1; i < count; i++) {
            if (Character.isSurrogatePair(value[i], value[i - 1])) {
                swap(i, i - 1);
                i++;
            }
        }
    }

    private void swap(int one, int other) {
        char kept = value[one];
        value[one] = value[other];
        value[other] = kept;
    }

    static String part(CharSequence text, int start, int end) {
        CharSequence whole = text == null ? "null" : text;
        checkPart(start, end, whole.length());
        return whole.subSequence(start, end).toString();
    }

    static String part(char[] chars, int offset, int length) {
        checkPart(offset, offset + length, chars.length);
        return String.valueOf(chars, offset, length);
    }

    private static void checkPart(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw new IndexOutOfBoundsException("start " + start + ", end " + end + ", length " + length);
        }
    }

    private void checkRange(int start, int end) {
        if (start < 0 || start > end || end > count) {
            throw new StringIndexOutOfBoundsException("start " + start + ", end " + end + ", length " + count);
        }
    }

    private StringIndexOutOfBoundsException outside(int index) {
        return new StringIndexOutOfBoundsException("index " + index + ", length " + count);
    }
}
