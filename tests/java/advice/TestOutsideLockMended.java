// One lock covers both.
// racevm check --strategy exhaustive => exhausted
public class TestOutsideLockMended {
    static int seats = 1;

    static synchronized void book() {
        if (seats > 0) {
            synchronized (TestOutsideLockMended.class) { seats--; }
        }
    }

    public static void main(String[] args) {
        new Thread(() -> book()).start();
        book();
    }
}
