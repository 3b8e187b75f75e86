// The stamp is validated first, and the variable read afterwards.
// racevm check => race ReadAfterValidation.x
// racevm check --strategy exhaustive => race ReadAfterValidation.x
import java.util.concurrent.locks.StampedLock;

public class ReadAfterValidation {
    static final StampedLock lock = new StampedLock();
    static int x;

    public static void main(String[] args) {
        new Thread(() -> {
            long stamp = lock.writeLock();
            x = 1; // <- race
            lock.unlockWrite(stamp);
        }).start();
        if (lock.validate(lock.tryOptimisticRead())) {
            System.out.println(x); // <- race
        }
    }
}
