package java.io;

import racevm.Concat;
import racevm.files.Disk;
import racevm.files.Handle;

/** Reads and writes a file at a position that can be moved. It has no lock, and threads share the position. */
public class RandomAccessFile implements DataOutput, DataInput, Closeable {
    private final Handle file;

    public RandomAccessFile(String name, String mode) throws FileNotFoundException {
        this(new File(name), mode);
    }

    public RandomAccessFile(File name, String mode) throws FileNotFoundException {
        int modes = switch (mode) {
            case "r" -> Disk.READ;
            case "rw", "rws", "rwd" -> Disk.READ | Disk.WRITE | Disk.CREATE;
            default -> throw new IllegalArgumentException(
                    "Illegal mode \"" + mode + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"");
        };
        file = Handle.open(name.getPath(), modes);
    }

    public final FileDescriptor getFD() throws IOException { return new FileDescriptor(file); }
    public long getFilePointer() throws IOException { return file.position(); }
    public long length() throws IOException { return file.size(); }
    public void setLength(long length) throws IOException { file.resize(length); }
    public void close() throws IOException { file.close(); }

    public void seek(long position) throws IOException {
        if (position < 0) {
            throw new IOException("Negative seek offset");
        }
        file.seek(position);
    }

    public int skipBytes(int count) throws IOException {
        if (count <= 0) {
            return 0;
        }
        long start = getFilePointer();
        long end = Math.min(start + count, length());
        seek(end);
        return (int) (end - start);
    }

    public int read() throws IOException { return file.read(); }
    public int read(byte[] bytes) throws IOException { return file.read(bytes, 0, bytes.length); }
    public int read(byte[] bytes, int from, int length) throws IOException { return file.read(bytes, from, length); }
    public final void readFully(byte[] bytes) throws IOException { in().readFully(bytes); }
    public final void readFully(byte[] to, int at, int count) throws IOException { in().readFully(to, at, count); }
    public final boolean readBoolean() throws IOException { return in().readBoolean(); }
    public final byte readByte() throws IOException { return in().readByte(); }
    public final int readUnsignedByte() throws IOException { return in().readUnsignedByte(); }
    public final short readShort() throws IOException { return in().readShort(); }
    public final int readUnsignedShort() throws IOException { return in().readUnsignedShort(); }
    public final char readChar() throws IOException { return in().readChar(); }
    public final int readInt() throws IOException { return in().readInt(); }
    public final long readLong() throws IOException { return in().readLong(); }
    public final float readFloat() throws IOException { return in().readFloat(); }
    public final double readDouble() throws IOException { return in().readDouble(); }
    public final String readUTF() throws IOException { return in().readUTF(); }

    /** Takes each byte as a character. */
    public final String readLine() throws IOException {
        Concat line = new Concat();
        int value = read();
        for (; value >= 0 && value != '\n' && value != '\r'; value = read()) {
            line.add((char) value);
        }
        if (value == '\r') {
            long afterReturn = getFilePointer();
            if (read() != '\n') {
                seek(afterReturn);
            }
        }
        return value < 0 && line.length() == 0 ? null : line.finish();
    }

    public void write(int value) throws IOException { file.write(value); }
    public void write(byte[] bytes) throws IOException { file.write(bytes, 0, bytes.length); }
    public void write(byte[] bytes, int from, int length) throws IOException { file.write(bytes, from, length); }
    public final void writeBoolean(boolean value) throws IOException { out().writeBoolean(value); }
    public final void writeByte(int value) throws IOException { out().writeByte(value); }
    public final void writeShort(int value) throws IOException { out().writeShort(value); }
    public final void writeChar(int value) throws IOException { out().writeChar(value); }
    public final void writeInt(int value) throws IOException { out().writeInt(value); }
    public final void writeLong(long value) throws IOException { out().writeLong(value); }
    public final void writeFloat(float value) throws IOException { out().writeFloat(value); }
    public final void writeDouble(double value) throws IOException { out().writeDouble(value); }
    public final void writeUTF(String text) throws IOException { out().writeUTF(text); }

    // As in Java, these two texts reach the file in one piece.

    public final void writeBytes(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new DataOutputStream(bytes).writeBytes(text);
        file.output().write(bytes.toByteArray());
    }

    public final void writeChars(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new DataOutputStream(bytes).writeChars(text);
        file.output().write(bytes.toByteArray());
    }

    // Each call has a stream of its own, since threads would race on the fields of a shared one.

    private DataInputStream in() {
        return new DataInputStream(file.input());
    }

    private DataOutputStream out() {
        return new DataOutputStream(file.output());
    }
}
