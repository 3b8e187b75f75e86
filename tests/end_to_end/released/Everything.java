/** One finding of each kind. The sleeps fix the order, so that every schedule gives the same report. */
public class Everything {
    static final Object left = new Object();
    static final Object right = new Object();
    static final int[] cells = new int[4];
    static volatile boolean ready;
    int total;

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static void lockBoth(Object first, Object second) {
        synchronized (first) {
            pause(100);
            synchronized (second) {}
        }
    }

    public static void main(String[] args) throws Exception {
        Everything shared = new Everything();
        Thread writer = new Thread(() -> {
            ready = true;
            synchronized (left) {
                shared.total = 1;
            }
            cells[2] = 1;
            pause(200);
            throw new IllegalArgumentException("too late");
        }, "writer");
        writer.start();
        pause(100);
        shared.total = 2;
        cells[2] = 2;
        writer.join();
        new Thread(() -> lockBoth(left, right), "other").start();
        pause(10);
        lockBoth(right, left);
    }
}
