// The waiter may not have noticed the interrupt when the notification comes, and then returns normally.
// racevm check --strategy exhaustive => exception java.lang.AssertionError
public class InterruptedWaiterTakesNotification {
    static final Object lock = new Object();
    static volatile boolean waiting;

    public static void main(String[] args) {
        Thread waiter = new Thread(() -> {
            synchronized (lock) {
                waiting = true;
                try {
                    lock.wait();
                    assert false;
                } catch (InterruptedException expected) {
                    waiting = false;
                }
            }
        });
        waiter.start();
        while (!waiting) Thread.onSpinWait();
        synchronized (lock) {
            waiter.interrupt();
            lock.notify();
        }
    }
}
