// An optimistic read that is never validated races with a later writer.
// racevm run => race UnvalidatedOptimisticRead.data
import java.util.concurrent.locks.*;

public class UnvalidatedOptimisticRead {
    static int data;

    public static void main(String[] args) throws Exception {
        StampedLock lock = new StampedLock();
        spawn(() -> {
            lock.tryOptimisticRead();
            int seen = data; // <- race
        });
        Thread.sleep(50);
        lock.writeLock();
        data = 1; // <- race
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
