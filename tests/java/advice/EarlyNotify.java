// The flag is tested outside the lock, so the notify can fall between the test and the wait.
// racevm check => deadlock
// says: one that comes before the wait
// says: `while (!ready) wait();`
public class EarlyNotify {
    static final Object bell = new Object();
    static volatile boolean ready;

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> {
            synchronized (bell) {
                ready = true;
                bell.notifyAll();
            }
        }).start();
        while (!ready) {
            synchronized (bell) { bell.wait(); }
        }
    }
}
