package java.lang;

import java.io.Serializable;

/** Mutable text for one thread. */
public final class StringBuilder extends AbstractStringBuilder implements Serializable, Comparable<StringBuilder> {
    public StringBuilder() {
        super(16);
    }

    public StringBuilder(int capacity) {
        super(capacity);
    }

    public StringBuilder(String text) {
        super(text.length() + 16);
        add(text);
    }

    public StringBuilder(CharSequence text) {
        this(text.toString());
    }

    public StringBuilder append(String text) {
        add(text);
        return this;
    }

    @Override
    public StringBuilder append(char c) {
        add(c);
        return this;
    }

    public StringBuilder append(Object value) {
        add(String.valueOf(value));
        return this;
    }

    @Override
    public StringBuilder append(CharSequence value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(StringBuffer value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(char[] value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(boolean value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(int value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(long value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(float value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(double value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(char[] chars, int offset, int length) {
        add(part(chars, offset, length));
        return this;
    }

    @Override
    public StringBuilder append(CharSequence text, int start, int end) {
        add(part(text, start, end));
        return this;
    }

    public StringBuilder appendCodePoint(int codePoint) {
        add(Character.toString(codePoint));
        return this;
    }

    public StringBuilder insert(int offset, String text) {
        insertAt(offset, text);
        return this;
    }

    public StringBuilder insert(int offset, Object value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int offset, CharSequence value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int offset, char[] value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int offset, boolean value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int offset, int value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int offset, long value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int offset, float value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int offset, double value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int offset, char value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public StringBuilder delete(int start, int end) {
        splice(start, end, "");
        return this;
    }

    public StringBuilder deleteCharAt(int index) {
        removeAt(index);
        return this;
    }

    public StringBuilder replace(int start, int end, String text) {
        splice(start, end, text);
        return this;
    }

    public StringBuilder repeat(CharSequence text, int times) {
        add(String.valueOf(text).repeat(times));
        return this;
    }

    public StringBuilder repeat(int codePoint, int times) {
        return repeat(Character.toString(codePoint), times);
    }

    public StringBuilder reverse() {
        reverseInPlace();
        return this;
    }

    @Override
    public int compareTo(StringBuilder other) {
        return CharSequence.compare(this, other);
    }
}
