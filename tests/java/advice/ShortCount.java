// One path skips the count down.
// racevm check => deadlock
// says: Call `countDown()` as often as the latch's count
import java.util.concurrent.*;

public class ShortCount {
    static void work(CountDownLatch done, boolean isEmpty) {
        if (isEmpty) return;
        done.countDown();
    }

    public static void main(String[] args) throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        new Thread(() -> work(done, true)).start();
        done.await();
    }
}
