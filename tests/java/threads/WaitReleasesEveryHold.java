// A wait gives up all holds of its monitor, and gets them all back.
// racevm run => clean
public class WaitReleasesEveryHold {
    static boolean done;

    public static void main(String[] args) throws InterruptedException {
        Object lock = new Object();
        synchronized (lock) {
            synchronized (lock) {
                new Thread(() -> {
                    synchronized (lock) {
                        System.out.println("notified");
                        done = true;
                        lock.notify();
                    }
                }).start();
                while (!done) {
                    lock.wait();
                }
            }
            System.out.println(Thread.holdsLock(lock));
        }
        System.out.println(Thread.holdsLock(lock));
    }
}
