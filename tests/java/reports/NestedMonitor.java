// A thread waits while it holds the lock that its notifier needs.
// racevm run => deadlock
public class NestedMonitor {
    static final Object inner = new Object();

    static synchronized void ring() {
        synchronized (inner) {
            inner.notify();
        }
    }

    public static synchronized void main(String[] args) throws InterruptedException {
        new Thread(() -> ring(), "ringer").start();
        synchronized (inner) {
            inner.wait();
        }
    }
}
