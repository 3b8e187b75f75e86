// A thousand threads are alive at once.
// racevm run => clean
public class ThousandThreads {
    static final Object lock = new Object();
    static int arrived;

    static void arrive() {
        synchronized (lock) {
            if (++arrived == 1000) {
                lock.notifyAll();
            }
            try {
                while (arrived < 1000) {
                    lock.wait();
                }
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    public static void main(String[] args) {
        for (int i = 1; i < 1000; i++) {
            new Thread(() -> arrive()).start();
        }
        arrive();
        System.out.println(arrived);
    }
}
