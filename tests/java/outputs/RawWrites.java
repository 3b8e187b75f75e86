// Each write to the file descriptor is whole, and another thread can come between two.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: xaabb | aaxbb | aabbx
import java.io.*;

public class RawWrites {
    public static void main(String[] args) throws IOException {
        new Thread(() -> System.out.print("x")).start();
        OutputStream raw = new FileOutputStream(FileDescriptor.out);
        raw.write("aa".getBytes());
        raw.write("bb".getBytes());
    }
}
