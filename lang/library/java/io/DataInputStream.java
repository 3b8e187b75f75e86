package java.io;

import racevm.Concat;

/** Reads primitive values from a stream, with the highest byte first. */
public class DataInputStream extends FilterInputStream implements DataInput {
    /** The last line ended in a carriage return, and a line feed after that belongs to it. */
    private boolean afterReturn;

    public DataInputStream(InputStream in) {
        super(in);
    }

    public final void readFully(byte[] bytes) throws IOException {
        readFully(bytes, 0, bytes.length);
    }

    public final void readFully(byte[] bytes, int from, int length) throws IOException {
        if (in.readNBytes(bytes, from, length) < length) {
            throw new EOFException();
        }
    }

    public final int skipBytes(int count) throws IOException {
        int total = 0;
        for (long skipped = 1; total < count && skipped > 0; total += (int) skipped) {
            skipped = in.skip(count - total);
        }
        return total;
    }

    public final boolean readBoolean() throws IOException {
        return readNumber(1) != 0;
    }

    public final byte readByte() throws IOException {
        return (byte) readNumber(1);
    }

    public final int readUnsignedByte() throws IOException {
        return (int) readNumber(1);
    }

    public final short readShort() throws IOException {
        return (short) readNumber(2);
    }

    public final int readUnsignedShort() throws IOException {
        return (int) readNumber(2);
    }

    public final char readChar() throws IOException {
        return (char) readNumber(2);
    }

    public final int readInt() throws IOException {
        return (int) readNumber(4);
    }

    public final long readLong() throws IOException {
        return readNumber(8);
    }

    public final float readFloat() throws IOException {
        return Float.intBitsToFloat(readInt());
    }

    public final double readDouble() throws IOException {
        return Double.longBitsToDouble(readLong());
    }

    /** Reads what {@link DataOutputStream#writeUTF} has written. */
    public final String readUTF() throws IOException {
        Concat text = new Concat();
        int left = readUnsignedShort();
        while (left > 0) {
            int lead = readUnsignedByte();
            int tail = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : 2;
            int c = tail == 0 ? lead : lead & (0x3f >> tail);
            for (int i = 0; i < tail; i++) {
                c = (c << 6) | (readUnsignedByte() & 0x3f);
            }
            text.add((char) c);
            left -= 1 + tail;
        }
        return text.finish();
    }

    /** Takes each byte as a character. */
    public final String readLine() throws IOException {
        int value = in.read();
        if (afterReturn && value == '\n') {
            value = in.read();
        }
        Concat line = new Concat();
        for (; value >= 0 && value != '\n' && value != '\r'; value = in.read()) {
            line.add((char) value);
        }
        afterReturn = value == '\r';
        return value < 0 && line.length() == 0 ? null : line.finish();
    }

    private long readNumber(int size) throws IOException {
        long number = 0;
        for (int i = 0; i < size; i++) {
            int value = in.read();
            if (value < 0) {
                throw new EOFException();
            }
            number = (number << 8) | value;
        }
        return number;
    }
}
