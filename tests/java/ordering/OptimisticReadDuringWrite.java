// The usual idiom is clean also when the reader arrives in the middle of a write.
// racevm run => clean
// racevm check --schedules 1000 => clean
import java.util.concurrent.locks.StampedLock;

public class OptimisticReadDuringWrite {
    static final StampedLock lock = new StampedLock();
    static int x, y;

    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) {
            new Thread(OptimisticReadDuringWrite::move).start();
            new Thread(OptimisticReadDuringWrite::look).start();
        }
    }

    static void move() {
        for (int i = 0; i < 2; i++) {
            long stamp = lock.writeLock();
            x++;
            Thread.yield();
            y++;
            lock.unlockWrite(stamp);
        }
    }

    static void look() {
        long stamp = lock.tryOptimisticRead();
        int difference = x - y;
        if (!lock.validate(stamp)) {
            stamp = lock.readLock();
            difference = x - y;
            lock.unlockRead(stamp);
        }
        assert difference == 0;
    }
}
