// racevm run => clean
import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.net.URI;
import java.util.List;

public class UnreachedUnsupported {
    interface Sink {
        void accept(String line) throws IOException;
    }

    static class FileSink implements Sink {
        @Override
        public void accept(String line) throws IOException {
            try (FileWriter writer = new FileWriter("log.txt")) {
                writer.write(line);
            }
        }
    }

    static URI address(String text) {
        return URI.create(text);
    }

    static native int coreCount();

    static void save(File file) {}

    static void otherDemo() {
        System.out.println(address("log.txt").getPath() + coreCount());
        save(null);
        new Thread() {
            @Override
            public void run() {
                List.of(1).spliterator().forEachRemaining(System.out::println);
            }
        }.start();
    }

    public static void main(String[] args) throws IOException {
        Sink sink = System.out::println;
        sink.accept("only this runs");
    }
}
