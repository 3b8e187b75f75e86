// One stamp is validated twice, another read is nested in it, and a stamp of zero is tested without validate.
// racevm check --schedules 2000 => clean
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.locks.StampedLock;

public class OptimisticReadInStages {
    static final StampedLock lock = new StampedLock();
    static int x, y;

    static int readY() {
        long stamp = lock.tryOptimisticRead();
        int seen = y;
        return stamp != 0 && lock.validate(stamp) ? seen : -1;
    }

    public static void main(String[] args) {
        new Thread(() -> {
            long stamp = lock.writeLock();
            x++;
            y++;
            lock.unlockWrite(stamp);
        }).start();
        long stamp = lock.tryOptimisticRead();
        int difference = x - readY();
        difference += y - y;
        if (lock.validate(stamp)) {
            int again = x - y;
            assert !lock.validate(stamp) || difference + again == 0;
        }
    }
}
