// A held monitor, its waiter and the object's identity hash outlive a collection.
// racevm run => clean
public class MonitorsSurviveCollection {
    static boolean done;

    public static void main(String[] args) throws InterruptedException {
        Object lock = new Object();
        int hash = lock.hashCode();
        synchronized (lock) {
            new Thread(() -> {
                synchronized (lock) {
                    System.gc();
                    System.out.println(Thread.holdsLock(lock) + " " + (lock.hashCode() == hash));
                    done = true;
                    lock.notify();
                }
            }).start();
            System.gc();
            while (!done) {
                lock.wait();
            }
        }
        System.out.println("woken");
    }
}
