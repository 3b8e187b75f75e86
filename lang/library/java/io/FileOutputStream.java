package java.io;

import racevm.ConsoleOutput;
import racevm.files.Disk;
import racevm.files.Handle;

/** Writes a file, with no buffer and no lock. Each call's bytes stay in one piece. */
public class FileOutputStream extends OutputStream {
    private final FileDescriptor descriptor;
    private final OutputStream sink;

    public FileOutputStream(String name) throws FileNotFoundException {
        this(name, false);
    }

    public FileOutputStream(String name, boolean append) throws FileNotFoundException {
        this(new File(name), append);
    }

    public FileOutputStream(File file) throws FileNotFoundException {
        this(file, false);
    }

    public FileOutputStream(File file, boolean append) throws FileNotFoundException {
        this(new FileDescriptor(
                Handle.open(file.getPath(), Disk.WRITE | Disk.CREATE | (append ? Disk.APPEND : Disk.TRUNCATE))));
    }

    public FileOutputStream(FileDescriptor descriptor) {
        this.descriptor = descriptor;
        // A check learns from a PrintStream where one call's bytes begin.
        sink = descriptor.handle != null ? descriptor.handle.output()
                : new PrintStream(new ConsoleOutput(Math.max(descriptor.number, FileDescriptor.out.number)));
    }

    public void write(int value) throws IOException { sink.write(value); }
    public void write(byte[] bytes) throws IOException { sink.write(bytes); }
    public void write(byte[] bytes, int from, int length) throws IOException { sink.write(bytes, from, length); }
    public void close() throws IOException { sink.close(); }
    public final FileDescriptor getFD() throws IOException { return descriptor; }
}
