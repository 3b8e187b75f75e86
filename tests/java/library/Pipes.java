// A pipe carries more than its buffer holds, and orders the writer before the reader.
// racevm run => clean
import java.io.BufferedReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.concurrent.Callable;

public class Pipes {
    public static void main(String[] args) throws Exception {
        PipedWriter writer = new PipedWriter();
        BufferedReader reader = new BufferedReader(new PipedReader(writer, 8));
        int[] shared = new int[1];
        new Thread(() -> {
            try (PrintWriter out = new PrintWriter(writer)) {
                shared[0] = 7;
                out.println("a line that is longer than the pipe");
            }
        }).start();
        show(reader.readLine(), shared[0], reader.readLine());
        PipedInputStream in = new PipedInputStream();
        attempt(() -> in.read());
        PipedOutputStream out = new PipedOutputStream(in);
        attempt(() -> new PipedInputStream(out));
        out.write(new byte[] {1, -1});
        out.close();
        show(in.available(), in.read(), in.read(), in.read());
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception failure) {
            System.out.println(failure);
        }
    }
}
