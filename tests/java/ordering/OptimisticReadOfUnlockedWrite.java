// Validation says nothing about a writer that does not take the lock.
// racevm run => race OptimisticReadOfUnlockedWrite.x
import java.util.concurrent.locks.StampedLock;

public class OptimisticReadOfUnlockedWrite {
    static final StampedLock lock = new StampedLock();
    static int x;

    public static void main(String[] args) {
        new Thread(() -> x = 1).start(); // <- race
        long stamp = lock.tryOptimisticRead();
        int seen = x; // <- race
        lock.validate(stamp);
    }
}
