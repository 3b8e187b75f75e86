// Monitors are re-entrant, and released on every way out of a block or method.
// racevm run => clean
public class SynchronizedCode {
    static synchronized boolean holdsClass() { return Thread.holdsLock(SynchronizedCode.class); }

    synchronized int recurse(int n) {
        if (n == 0) throw new IllegalStateException("held " + Thread.holdsLock(this));
        return recurse(n - 1);
    }

    public static void main(String[] args) {
        SynchronizedCode it = new SynchronizedCode();
        try {
            it.recurse(3);
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage() + ", then " + Thread.holdsLock(it));
        }
        System.out.println(holdsClass() + " " + Thread.holdsLock(it.getClass()));
        Object lock = it;
        for (int i = 0; ; i++) {
            synchronized (it) {
                synchronized (args) {
                    if (i == 0) continue;
                    break;
                }
            }
        }
        synchronized (lock) {
            lock = null;
        }
        System.out.println(Thread.holdsLock(it) + " " + Thread.holdsLock(args));
        try {
            synchronized (lock) {}
        } catch (NullPointerException e) {
            System.out.println("null lock");
        }
        try {
            it.notify();
        } catch (IllegalMonitorStateException e) {
            System.out.println(e.getMessage());
        }
    }
}
