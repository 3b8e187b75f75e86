// A lock cycle is found although another thread goes on for ever.
// racevm run => deadlock
public class CycleBesideBusyThread {
    static void lockBoth(Object first, Object second) {
        synchronized (first) {
            pause(10);
            synchronized (second) {
                System.out.println("both");
            }
        }
    }

    public static void main(String[] args) {
        Object a = new Object();
        Object b = new Object();
        Object c = new Object();
        new Thread(() -> lockBoth(a, b)).start();
        new Thread(() -> lockBoth(b, c)).start();
        new Thread(() -> lockBoth(c, a)).start();
        while (true) {
            pause(100);
        }
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
