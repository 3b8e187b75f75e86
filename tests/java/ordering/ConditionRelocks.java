// A waiter is ordered after all that the signaller did before unlocking.
// racevm run => clean
import java.util.concurrent.locks.*;

public class ConditionRelocks {
    static int data;

    public static void main(String[] args) throws Exception {
        ReentrantLock lock = new ReentrantLock();
        Condition ready = lock.newCondition();
        lock.lock();
        spawn(() -> {
            lock.lock();
            ready.signal();
            data = 1;
            lock.unlock();
        });
        while (data == 0) {
            ready.await();
        }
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
