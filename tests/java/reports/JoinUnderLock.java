// A thread joins another while it holds the lock that the other needs.
// racevm run => deadlock
public class JoinUnderLock {
    static synchronized void work() {}

    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> work(), "worker");
        synchronized (JoinUnderLock.class) {
            worker.start();
            worker.join();
        }
    }
}
