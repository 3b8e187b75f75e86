// The consumer waits for an item while it keeps the producer out.
// racevm check => deadlock
// says: main keeps its permit of `mutex` while it waits for one of `items`
import java.util.concurrent.*;

public class MutexFirst {
    public static void main(String[] args) throws InterruptedException {
        Semaphore mutex = new Semaphore(1), items = new Semaphore(0);
        new Thread(() -> {
            mutex.acquireUninterruptibly();
            items.release();
            mutex.release();
        }).start();
        mutex.acquire();
        items.acquire();
        mutex.release();
    }
}
