// A Scanner has no lock.
// racevm run => race *
import java.nio.file.*;
import java.util.Scanner;

public class SharedScanner {
    public static void main(String[] args) throws Exception {
        Path numbers = Files.writeString(Files.createTempFile("numbers", null), "1 2 3 4");
        Scanner scanner = new Scanner(numbers);
        new Thread(() -> scanner.hasNext()).start();
        scanner.hasNext();
    }
}
