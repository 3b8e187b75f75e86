// It waits for the item first.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class MutexFirstMended {
    public static void main(String[] args) throws InterruptedException {
        Semaphore mutex = new Semaphore(1), items = new Semaphore(0);
        new Thread(() -> {
            mutex.acquireUninterruptibly();
            items.release();
            mutex.release();
        }).start();
        items.acquire();
        mutex.acquire();
        mutex.release();
    }
}
