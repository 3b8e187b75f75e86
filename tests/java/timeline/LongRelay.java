// The only path from the writer to main leads through a lock that a third thread takes deep inside a long loop.
// The argument is the number of rounds. The elements of the array stay unordered.
// racevm run => race int[]
public class LongRelay {
    static final Object first = new Object();
    static final Object second = new Object();
    static int message;
    static int counter;
    static int[] cells;

    static void pause(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    static void write() {
        message = 42;
        synchronized (first) {}
        for (int i = 0; i < cells.length; i++) {
            cells[i] = i;
        }
    }

    static void relay(int rounds) {
        pause(100);
        Object own = new Object();
        for (int i = 0; i < rounds; i++) {
            synchronized (i == rounds / 3 ? first : i == rounds / 2 ? second : own) {
                counter++;
            }
        }
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 5000;
        cells = new int[rounds];
        new Thread(() -> write(), "writer").start();
        new Thread(() -> relay(rounds), "relay").start();
        pause(300 + rounds / 50);
        synchronized (second) {}
        int seen = cells[rounds / 2];
        System.out.println(message);
    }
}
