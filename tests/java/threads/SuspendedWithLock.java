// racevm run => deadlock
// racevm check => deadlock
public class SuspendedWithLock {
    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> {
            synchronized (SuspendedWithLock.class) {
                Thread.currentThread().suspend();
            }
        });
        worker.start();
        Thread.sleep(100);
        synchronized (SuspendedWithLock.class) {
            worker.resume();
        }
    }
}
