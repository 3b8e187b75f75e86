package java.io;

import racevm.Concat;
import racevm.Encoding;

/** Writes primitive values to a stream, with the highest byte first. */
public class DataOutputStream extends FilterOutputStream implements DataOutput {
    protected int written;

    public DataOutputStream(OutputStream out) {
        super(out);
    }

    @Override
    public synchronized void write(int value) throws IOException {
        writeNumber(value, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) throws IOException {
        out.write(bytes, from, length);
        written += length;
    }

    public final void writeBoolean(boolean value) throws IOException {
        writeNumber(value ? 1 : 0, 1);
    }

    public final void writeByte(int value) throws IOException {
        writeNumber(value, 1);
    }

    public final void writeShort(int value) throws IOException {
        writeNumber(value, 2);
    }

    public final void writeChar(int value) throws IOException {
        writeNumber(value, 2);
    }

    public final void writeInt(int value) throws IOException {
        writeNumber(value, 4);
    }

    public final void writeLong(long value) throws IOException {
        writeNumber(value, 8);
    }

    public final void writeFloat(float value) throws IOException {
        writeInt(Float.floatToIntBits(value));
    }

    public final void writeDouble(double value) throws IOException {
        writeLong(Double.doubleToLongBits(value));
    }

    public final void writeBytes(String text) throws IOException {
        for (char c : text.toCharArray()) {
            writeByte(c);
        }
    }

    public final void writeChars(String text) throws IOException {
        for (char c : text.toCharArray()) {
            writeChar(c);
        }
    }

    /** Writes the number of bytes, and then each char by itself in UTF-8, with two bytes for zero. */
    public final void writeUTF(String text) throws IOException {
        Concat bytes = new Concat();
        for (char c : text.toCharArray()) {
            int tail = c >= 0x800 ? 2 : c >= 0x80 || c == 0 ? 1 : 0;
            bytes.add(tail == 0 ? c : (char) ((0xff80 >> tail) & 0xff | (c >> (6 * tail))));
            for (int i = tail - 1; i >= 0; i--) {
                bytes.add((char) (0x80 | ((c >> (6 * i)) & 0x3f)));
            }
        }
        if (bytes.length() > Character.MAX_VALUE) {
            throw new IOException("encoded string too long: " + bytes.length() + " bytes");
        }
        String whole = "" + (char) (bytes.length() >> 8) + (char) (bytes.length() & 0xff) + bytes.finish();
        write(whole.getBytes(Encoding.LATIN_1));
    }

    public final int size() {
        return written;
    }

    private void writeNumber(long number, int size) throws IOException {
        for (int i = size - 1; i >= 0; i--) {
            out.write((int) (number >> (8 * i)) & 0xff);
        }
        written += size;
    }
}
