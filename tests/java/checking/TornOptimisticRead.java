// The reader divides by a value that it has not validated yet.
// racevm check => exception java.lang.ArithmeticException
// racevm check --strategy exhaustive => exception java.lang.ArithmeticException
import java.util.concurrent.locks.StampedLock;

public class TornOptimisticRead {
    static final StampedLock lock = new StampedLock();
    static int low = 0, high = 1;

    public static void main(String[] args) {
        new Thread(() -> {
            long stamp = lock.writeLock();
            low++;
            high++;
            lock.unlockWrite(stamp);
        }).start();
        long stamp = lock.tryOptimisticRead();
        int step = 100 / (high - low);
        if (lock.validate(stamp)) System.out.println(step);
    }
}
