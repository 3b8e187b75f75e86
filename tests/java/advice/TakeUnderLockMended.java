// It is made outside the lock.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class TakeUnderLockMended {
    public static void main(String[] args) throws InterruptedException {
        BlockingQueue<String> orders = new LinkedBlockingQueue<>();
        new Thread(() -> {
            synchronized (orders) { orders.add("tea"); }
        }).start();
        orders.take();
    }
}
