// The lock is an Integer, which each increment replaces.
// racevm run => race LockOnBox.count
public class LockOnBox {
    static Integer count = 0;

    static void increment(Integer lock) {
        synchronized (lock) {
            count++;
        }
    }

    public static void main(String[] args) {
        new Thread(() -> increment(0)).start();
        pause(10);
        increment(1);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
