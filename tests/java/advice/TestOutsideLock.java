// The write is locked, and the test that it relies on is not.
// racevm check => race TestOutsideLock.seats
// says: keep it from a read to the change that relies on it
public class TestOutsideLock {
    static int seats = 1;

    static void book() {
        if (seats > 0) {
            synchronized (TestOutsideLock.class) { seats--; }
        }
    }

    public static void main(String[] args) {
        new Thread(() -> book()).start();
        book();
    }
}
