// A `take` keeps the lock that the `add` needs.
// racevm check => deadlock
// says: Release the lock before calling LinkedBlockingQueue.take
import java.util.concurrent.*;

public class TakeUnderLock {
    public static void main(String[] args) throws InterruptedException {
        BlockingQueue<String> orders = new LinkedBlockingQueue<>();
        new Thread(() -> {
            synchronized (orders) { orders.add("tea"); }
        }).start();
        synchronized (orders) { orders.take(); }
    }
}
