// racevm run => clean
import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.math.BigInteger;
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

    static BigInteger power(int exponent) {
        return BigInteger.TWO.pow(exponent);
    }

    static void save(File file) {}

    static void otherDemo() {
        System.out.println(power(100).bitLength());
        save(null);
        new Thread() {
            @Override
            public void run() {
                List.of(1).parallelStream().forEach(System.out::println);
            }
        }.start();
    }

    public static void main(String[] args) throws IOException {
        Sink sink = System.out::println;
        sink.accept("only this runs");
    }
}
