// The array that a stream fills is the program's own.
// racevm run => race byte[]
import java.io.*;
import java.nio.file.*;

public class SharedReadBuffer {
    public static void main(String[] args) throws Exception {
        InputStream in = Files.newInputStream(Files.writeString(Files.createTempFile("data", null), "abcd"));
        byte[] buffer = new byte[2];
        new Thread(() -> {
            try {
                in.read(buffer);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }).start();
        in.read(buffer);
    }
}
