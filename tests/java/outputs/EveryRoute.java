// A writer, a stream of bytes and the file descriptor all reach the one output. Standard error does not count.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: wwbbff | wwffbb | bbwwff | bbffww | ffwwbb | ffbbww
import java.io.*;

public class EveryRoute {
    public static void main(String[] args) throws IOException {
        new Thread(() -> new PrintWriter(System.out, true).printf("ww")).start();
        new Thread(() -> { System.err.println("error"); System.out.write(new byte[] {'b', 'b'}, 0, 2); }).start();
        new FileOutputStream(FileDescriptor.out).write(new byte[] {'f', 'f'});
    }
}
