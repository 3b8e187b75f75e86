package java.io;

import racevm.ConsoleInput;
import racevm.files.Disk;
import racevm.files.Handle;

/** Reads a file, with no buffer and no lock. */
public class FileInputStream extends InputStream {
    private final FileDescriptor descriptor;
    private final InputStream source;

    public FileInputStream(String name) throws FileNotFoundException {
        this(new File(name));
    }

    public FileInputStream(File file) throws FileNotFoundException {
        this(new FileDescriptor(Handle.open(file.getPath(), Disk.READ)));
    }

    public FileInputStream(FileDescriptor descriptor) {
        this.descriptor = descriptor;
        source = descriptor.handle == null ? new ConsoleInput() : descriptor.handle.input();
    }

    public int read() throws IOException { return source.read(); }
    public int read(byte[] bytes) throws IOException { return source.read(bytes); }
    public int read(byte[] bytes, int from, int length) throws IOException { return source.read(bytes, from, length); }
    public byte[] readAllBytes() throws IOException { return source.readAllBytes(); }
    public long skip(long count) throws IOException { return source.skip(count); }
    public int available() throws IOException { return source.available(); }
    public void close() throws IOException { source.close(); }
    public final FileDescriptor getFD() throws IOException { return descriptor; }
}
