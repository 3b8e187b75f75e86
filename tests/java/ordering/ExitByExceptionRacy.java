// The handler of an exception runs after the monitor has been left.
// racevm run => race ExitByExceptionRacy.data
public class ExitByExceptionRacy {
    static int data;

    static synchronized void fail() {
        throw new IllegalStateException();
    }

    static synchronized int read() {
        return data; // <- race
    }

    public static void main(String[] args) {
        new Thread(() -> {
            try {
                fail();
            } catch (IllegalStateException expected) {
                data = 1; // <- race
            }
        }).start();
        pause(10);
        read();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
