package java.io;

import java.util.Objects;

/** A source of bytes. */
public abstract class InputStream implements Closeable {
    public InputStream() {}

    public abstract int read() throws IOException;

    public int read(byte[] bytes) throws IOException {
        return read(bytes, 0, bytes.length);
    }

    public int read(byte[] bytes, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, bytes.length);
        for (int count = 0; count < length; count++) {
            int value = read();
            if (value < 0) {
                return count == 0 ? -1 : count;
            }
            bytes[from + count] = (byte) value;
        }
        return length;
    }

    public byte[] readAllBytes() throws IOException {
        return readNBytes(Integer.MAX_VALUE);
    }

    public byte[] readNBytes(int length) throws IOException {
        if (length < 0) {
            throw new IllegalArgumentException("len < 0");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        transfer(bytes, length);
        return bytes.toByteArray();
    }

    public int readNBytes(byte[] bytes, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, bytes.length);
        int total = 0;
        while (total < length) {
            int count = read(bytes, from + total, length - total);
            if (count < 0) {
                break;
            }
            total += count;
        }
        return total;
    }

    public long transferTo(OutputStream out) throws IOException {
        return transfer(out, Long.MAX_VALUE);
    }

    public long skip(long count) throws IOException {
        return transfer(OutputStream.nullOutputStream(), count);
    }

    public void skipNBytes(long count) throws IOException {
        if (transfer(OutputStream.nullOutputStream(), count) < count) {
            throw new EOFException();
        }
    }

    private long transfer(OutputStream out, long limit) throws IOException {
        byte[] chunk = new byte[(int) Math.max(Math.min(limit, 8192), 0)];
        long total = 0;
        while (total < limit) {
            int count = read(chunk, 0, (int) Math.min(chunk.length, limit - total));
            if (count < 0) {
                break;
            }
            out.write(chunk, 0, count);
            total += count;
        }
        return total;
    }

    public int available() throws IOException {
        return 0;
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int limit) {}

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {}
}
