// The test is made under the lock.
// racevm check --schedules 1000 => clean
public class LostNotificationMended {
    static final Object lock = new Object();
    static volatile boolean done;

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> {
            done = true;
            synchronized (lock) {
                lock.notifyAll();
            }
        }).start();
        synchronized (lock) {
            while (!done) lock.wait();
        }
    }
}
