// A file that says "ready" gives no happens-before edge.
// racevm run => race FilesOrderNothing.result
// racevm check => race FilesOrderNothing.result
import java.io.*;

public class FilesOrderNothing {
    static int result;

    public static void main(String[] args) throws Exception {
        File ready = File.createTempFile("ready", null);
        new Thread(() -> {
            result = 42; // <- race
            try (Writer out = new FileWriter(ready)) {
                out.write("done");
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }).start();
        while (ready.length() == 0) {
            Thread.sleep(10);
        }
        System.out.println(result); // <- race
    }
}
