// A notify wakes one waiter and a notifyAll the rest.
// racevm run => clean
public class NotifyWakesOne {
    static final Object lock = new Object();
    static int waiting;
    static int woken;

    static void await() {
        synchronized (lock) {
            waiting++;
            try {
                lock.wait();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            woken++;
        }
    }

    static int count(boolean ofWoken) {
        synchronized (lock) {
            return ofWoken ? woken : waiting;
        }
    }

    public static void main(String[] args) {
        for (int i = 0; i < 3; i++) {
            new Thread(() -> await()).start();
        }
        while (count(false) < 3) {
            pause(1);
        }
        synchronized (lock) {
            lock.notify();
        }
        while (count(true) == 0) {
            pause(1);
        }
        pause(20);
        System.out.println(count(true));
        synchronized (lock) {
            lock.notifyAll();
        }
        while (count(true) < 3) {
            pause(1);
        }
        System.out.println(count(true));
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
