import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.function.IntConsumer;

/** What the benchmarks share: their size, their four threads and the check of their result. */
final class Bench {
    static final int THREADS = 4;

    /** The first argument scales the work, in percent. */
    static int scaled(int usual, String[] args) {
        return args.length == 0 ? usual : (int) Math.max(1, (long) usual * Integer.parseInt(args[0]) / 100);
    }

    static void inParallel(IntConsumer work) throws InterruptedException {
        Thread[] threads = new Thread[THREADS];
        for (int t = 0; t < THREADS; t++) {
            int id = t;
            threads[t] = new Thread(() -> work.accept(id));
            threads[t].start();
        }
        for (Thread thread : threads) thread.join();
    }

    static void await(CyclicBarrier barrier) {
        try {
            barrier.await();
        } catch (InterruptedException | BrokenBarrierException e) {
            throw new IllegalStateException(e);
        }
    }

    static void check(boolean right, Object result) {
        if (!right) throw new AssertionError("wrong result: " + result);
        System.out.println(result);
    }
}
