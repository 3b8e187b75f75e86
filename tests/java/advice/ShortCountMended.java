// It is in a `finally` block.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class ShortCountMended {
    static void work(CountDownLatch done, boolean isEmpty) {
        try {
            if (isEmpty) return;
        } finally {
            done.countDown();
        }
    }

    public static void main(String[] args) throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        new Thread(() -> work(done, true)).start();
        done.await();
    }
}
