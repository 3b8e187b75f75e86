package java.lang;

import java.io.Serializable;

/** Mutable text whose methods hold its monitor. */
public final class StringBuffer extends AbstractStringBuilder implements Serializable, Comparable<StringBuffer> {
    public StringBuffer() {
        super(16);
    }

    public StringBuffer(int capacity) {
        super(capacity);
    }

    public StringBuffer(String text) {
        super(text.length() + 16);
        add(text);
    }

    public StringBuffer(CharSequence text) {
        this(text.toString());
    }

    public synchronized StringBuffer append(String text) {
        add(text);
        return this;
    }

    @Override
    public synchronized StringBuffer append(char c) {
        add(c);
        return this;
    }

    public synchronized StringBuffer append(Object value) {
        add(String.valueOf(value));
        return this;
    }

    @Override
    public synchronized StringBuffer append(CharSequence value) {
        add(String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer append(StringBuffer value) {
        add(String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer append(char[] value) {
        add(String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer append(boolean value) {
        add(String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer append(int value) {
        add(String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer append(long value) {
        add(String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer append(float value) {
        add(String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer append(double value) {
        add(String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer append(char[] chars, int offset, int length) {
        add(part(chars, offset, length));
        return this;
    }

    @Override
    public synchronized StringBuffer append(CharSequence text, int start, int end) {
        add(part(text, start, end));
        return this;
    }

    public synchronized StringBuffer appendCodePoint(int codePoint) {
        add(Character.toString(codePoint));
        return this;
    }

    public synchronized StringBuffer insert(int offset, String text) {
        insertAt(offset, text);
        return this;
    }

    public synchronized StringBuffer insert(int offset, Object value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer insert(int offset, CharSequence value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer insert(int offset, char[] value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer insert(int offset, boolean value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer insert(int offset, int value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer insert(int offset, long value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer insert(int offset, float value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer insert(int offset, double value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer insert(int offset, char value) {
        insertAt(offset, String.valueOf(value));
        return this;
    }

    public synchronized StringBuffer delete(int start, int end) {
        splice(start, end, "");
        return this;
    }

    public synchronized StringBuffer deleteCharAt(int index) {
        removeAt(index);
        return this;
    }

    public synchronized StringBuffer replace(int start, int end, String text) {
        splice(start, end, text);
        return this;
    }

    public synchronized StringBuffer repeat(CharSequence text, int times) {
        add(String.valueOf(text).repeat(times));
        return this;
    }

    public StringBuffer repeat(int codePoint, int times) {
        return repeat(Character.toString(codePoint), times);
    }

    public synchronized StringBuffer reverse() {
        reverseInPlace();
        return this;
    }

    @Override
    public synchronized int compareTo(StringBuffer other) {
        return CharSequence.compare(this, other);
    }

    @Override
    public synchronized int length() {
        return super.length();
    }

    @Override
    public synchronized int capacity() {
        return super.capacity();
    }

    @Override
    public synchronized void ensureCapacity(int capacity) {
        super.ensureCapacity(capacity);
    }

    @Override
    public synchronized void trimToSize() {
        super.trimToSize();
    }

    @Override
    public synchronized void setLength(int length) {
        super.setLength(length);
    }

    @Override
    public synchronized char charAt(int index) {
        return super.charAt(index);
    }

    @Override
    public synchronized int codePointAt(int index) {
        return super.codePointAt(index);
    }

    @Override
    public synchronized void setCharAt(int index, char c) {
        super.setCharAt(index, c);
    }

    @Override
    public synchronized void getChars(int start, int end, char[] destination, int offset) {
        super.getChars(start, end, destination, offset);
    }

    @Override
    public synchronized int indexOf(String text) {
        return super.indexOf(text);
    }

    @Override
    public synchronized int indexOf(String text, int from) {
        return super.indexOf(text, from);
    }

    @Override
    public synchronized int lastIndexOf(String text) {
        return super.lastIndexOf(text);
    }

    @Override
    public synchronized int lastIndexOf(String text, int from) {
        return super.lastIndexOf(text, from);
    }

    @Override
    public synchronized String substring(int start) {
        return super.substring(start);
    }

    @Override
    public synchronized String substring(int start, int end) {
        return super.substring(start, end);
    }

    @Override
    public synchronized String toString() {
        return super.toString();
    }
}
