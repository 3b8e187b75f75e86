// The optimistic read of the StampedLock idiom does not race with writers.
// racevm run => clean
import java.util.concurrent.locks.*;

public class ValidatedOptimisticRead {
    static int data;

    public static void main(String[] args) throws Exception {
        StampedLock lock = new StampedLock();
        Thread writer = spawn(() -> {
            for (int i = 0; i < 200; i++) {
                long stamp = lock.writeLock();
                data += 1;
                data += 1;
                lock.unlockWrite(stamp);
            }
        });
        for (int i = 0; i < 200; i++) {
            long stamp = lock.tryOptimisticRead();
            int seen = stamp == 0 ? 0 : data;
            if (!lock.validate(stamp)) {
                stamp = lock.readLock();
                seen = data;
                lock.unlockRead(stamp);
            }
            assert seen % 2 == 0;
        }
        writer.join();
    }

    interface Body {
        void run() throws Exception;
    }

    static Thread spawn(Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        thread.start();
        return thread;
    }
}
