// Starts and joins a hundred thousand threads in turn, then keeps a thousand alive at once.
// racevm run -- 2 => clean
import java.util.concurrent.CountDownLatch;

public class Threads {
    static int count;

    public static void main(String[] args) throws Exception {
        int inTurn = Bench.scaled(100_000, args), atOnce = Bench.scaled(1000, args);
        for (int i = 0; i < inTurn; i++) {
            Thread thread = new Thread(() -> count++);
            thread.start();
            thread.join();
        }
        CountDownLatch go = new CountDownLatch(1);
        Thread[] threads = new Thread[atOnce];
        for (int i = 0; i < atOnce; i++) {
            threads[i] = new Thread(() -> {
                try {
                    go.await();
                } catch (InterruptedException e) {
                    return;
                }
                synchronized (Threads.class) {
                    count++;
                }
            });
            threads[i].start();
        }
        go.countDown();
        for (Thread thread : threads) thread.join();
        Bench.check(count == inTurn + atOnce, count);
    }
}
