// The program's own lock of the stream orders as any other, even where printf holds the stream already.
// racevm run => clean
// racevm check --strategy exhaustive => exhausted
public class StreamLockedInsidePrintf {
    static int shown;

    @Override
    public String toString() {
        synchronized (System.out) {
            return "shown " + ++shown;
        }
    }

    public static void main(String[] args) {
        new Thread(() -> System.out.printf("%s%n", new StreamLockedInsidePrintf())).start();
        synchronized (System.out) {
            shown++;
        }
    }
}
