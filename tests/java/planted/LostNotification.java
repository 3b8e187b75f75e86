// The notification may come between the test and the wait.
// racevm check => deadlock
public class LostNotification {
    static final Object lock = new Object();
    static volatile boolean done;

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> {
            done = true;
            synchronized (lock) {
                lock.notifyAll();
            }
        }).start();
        if (!done) {
            synchronized (lock) {
                lock.wait();
            }
        }
    }
}
