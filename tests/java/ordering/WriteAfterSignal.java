// A signal does not cover the signaller's writes after its unlock.
// racevm run => race WriteAfterSignal.data
import java.util.concurrent.locks.*;

public class WriteAfterSignal {
    static int data;

    public static void main(String[] args) throws Exception {
        ReentrantLock lock = new ReentrantLock();
        Condition ready = lock.newCondition();
        lock.lock();
        spawn(() -> {
            lock.lock();
            ready.signal();
            lock.unlock();
            data = 1; // <- race
        });
        ready.await();
        int seen = data; // <- race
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
