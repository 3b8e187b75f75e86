// printf has printed what precedes an argument by the time that it calls its toString.
// racevm run => clean
import java.io.PrintWriter;

public class PrintfInPieces {
    record Loud(Runnable noise) {
        @Override
        public String toString() {
            noise.run();
            return "loud";
        }
    }

    public static void main(String[] args) {
        System.out.printf("%d, %6s and %s%n", 1, new Loud(() -> System.out.print("!")), 'c');
        PrintWriter writer = new PrintWriter(System.out, true);
        writer.printf("before %s after%n", new Loud(() -> writer.print("!")));
    }
}
