package java.io;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import racevm.Encoding;

/** Collects what is written in an array. */
public class ByteArrayOutputStream extends OutputStream {
    protected byte[] buf;
    protected int count;

    public ByteArrayOutputStream() {
        this(32);
    }

    public ByteArrayOutputStream(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("Negative initial size: " + size);
        }
        buf = new byte[size];
    }

    @Override
    public synchronized void write(int value) {
        makeRoom(1);
        buf[count++] = (byte) value;
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) {
        Objects.checkFromIndexSize(from, length, bytes.length);
        makeRoom(length);
        System.arraycopy(bytes, from, buf, count, length);
        count += length;
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    private void makeRoom(int length) {
        if (count + length > buf.length) {
            buf = Arrays.copyOf(buf, 2 * count + length);
        }
    }

    public synchronized void writeTo(OutputStream out) throws IOException {
        out.write(buf, 0, count);
    }

    public synchronized void reset() {
        count = 0;
    }

    public synchronized int size() {
        return count;
    }

    public synchronized byte[] toByteArray() {
        return Arrays.copyOf(buf, count);
    }

    @Override
    public String toString() {
        return toString(Charset.defaultCharset());
    }

    public String toString(String charsetName) throws UnsupportedEncodingException {
        return toString(Encoding.named(charsetName));
    }

    public synchronized String toString(Charset charset) {
        return new String(buf, 0, count, charset);
    }
}
