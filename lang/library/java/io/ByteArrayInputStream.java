package java.io;

import java.util.Objects;

/** Reads an array. */
public class ByteArrayInputStream extends InputStream {
    private final byte[] bytes;
    private final int end;
    private int position;
    private int mark;

    public ByteArrayInputStream(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public ByteArrayInputStream(byte[] bytes, int from, int length) {
        this.bytes = bytes;
        mark = position = from;
        end = Math.min(from + length, bytes.length);
    }

    @Override
    public synchronized int read() {
        return position < end ? bytes[position++] & 0xff : -1;
    }

    @Override
    public synchronized int read(byte[] destination, int from, int length) {
        Objects.checkFromIndexSize(from, length, destination.length);
        if (position >= end) {
            return -1;
        }
        int count = Math.min(length, end - position);
        System.arraycopy(bytes, position, destination, from, count);
        position += count;
        return count;
    }

    @Override
    public synchronized byte[] readAllBytes() {
        byte[] rest = new byte[available()];
        read(rest, 0, rest.length);
        return rest;
    }

    @Override
    public synchronized int available() {
        return end - position;
    }

    public boolean markSupported() { return true; }
    public void mark(int limit) { mark = position; }
    public synchronized void reset() { position = mark; }
}
