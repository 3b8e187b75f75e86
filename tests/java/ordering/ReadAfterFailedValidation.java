// The fallback forgets the lock. Its read is no longer optimistic.
// racevm check => race ReadAfterFailedValidation.x
// racevm check --strategy exhaustive => race ReadAfterFailedValidation.x
import java.util.concurrent.locks.StampedLock;

public class ReadAfterFailedValidation {
    static final StampedLock lock = new StampedLock();
    static int x;

    public static void main(String[] args) {
        new Thread(() -> {
            long stamp = lock.writeLock();
            x = 1; // <- race
            lock.unlockWrite(stamp);
        }).start();
        long stamp = lock.tryOptimisticRead();
        int seen = x;
        if (!lock.validate(stamp)) {
            seen = x; // <- race
        }
    }
}
