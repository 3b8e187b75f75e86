// Reads that validate discards are no race, however long the reader takes and whatever it does meanwhile.
// racevm run => clean
// racevm run --on-race throw => clean
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.StampedLock;

public class SlowOptimisticRead {
    static final StampedLock lock = new StampedLock();
    static int x, y;
    static int[] history = {0};

    public static void main(String[] args) throws InterruptedException {
        Semaphore reading = new Semaphore(0);
        long stamp = lock.tryOptimisticRead();
        new Thread(() -> {
            reading.acquireUninterruptibly();
            int[] longer = {0, 1};
            long mine = lock.writeLock();
            x++;
            y++;
            history = longer;
            lock.unlockWrite(mine);
        }).start();
        reading.release();
        int seenX = x;
        Thread.sleep(5000);
        int difference = seenX - y, first = history[0];
        if (!lock.validate(stamp)) {
            stamp = lock.readLock();
            difference = x - y;
            lock.unlockRead(stamp);
        }
        System.out.println(difference + first);
    }
}
