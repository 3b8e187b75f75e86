// A thread pool and a future written from scratch, with a handler for a task that throws.
// racevm run => clean
import java.util.*;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;

public class HomemadePool implements Executor, AutoCloseable {
    private final LinkedList<Runnable> tasks = new LinkedList<Runnable>();
    private final Set<Worker> workers = new HashSet<Worker>();
    private volatile boolean stopped = false;

    private final class Worker extends Thread {
        Worker(int n) { setName("worker-" + n); setPriority(Thread.NORM_PRIORITY - 1); }

        @Override
        public void run() {
            for (;;) {
                Runnable task;
                synchronized (tasks) {
                    while (tasks.isEmpty()) {
                        if (stopped) return;
                        try { tasks.wait(50); } catch (InterruptedException e) { return; }
                    }
                    task = tasks.removeFirst();
                }
                task.run();
            }
        }
    }

    static class Promise<V> {
        private V value;
        private Throwable failure;
        private boolean ready;

        synchronized void settle(V v, Throwable t) { value = v; failure = t; ready = true; notifyAll(); }

        synchronized Optional<V> await() throws InterruptedException {
            while (!ready) wait();
            if (failure != null) System.out.println(failure.getClass().getName() + ": " + failure.getMessage());
            return Optional.ofNullable(value);
        }
    }

    HomemadePool(int size) {
        for (int i = 0; i < size; i++) workers.add(new Worker(i));
        for (Worker w : workers) w.start();
    }

    @Override
    public void execute(Runnable task) {
        if (stopped) throw new IllegalStateException("pool is closed");
        synchronized (tasks) { tasks.addLast(task); tasks.notify(); }
    }

    <V> Promise<V> submit(final Callable<V> job) {
        final Promise<V> promise = new Promise<V>();
        execute(() -> {
            try { promise.settle(job.call(), null); } catch (Throwable t) { promise.settle(null, t); }
        });
        return promise;
    }

    @Override
    public void close() throws InterruptedException {
        stopped = true;
        synchronized (tasks) { tasks.notifyAll(); }
        for (Worker w : workers) w.join();
    }

    static int primesBelow(int n) {
        BitSet composite = new BitSet(n);
        for (int p = 2; p <= Math.sqrt(n); p = composite.nextClearBit(p + 1))
            for (int m = p * p; m < n; m += p) composite.set(m);
        return n - 2 - composite.cardinality();
    }

    public static void main(String[] args) throws Exception {
        try (HomemadePool pool = new HomemadePool(Math.min(3, Runtime.getRuntime().availableProcessors() + 1))) {
            List<Promise<Integer>> results = new ArrayList<>();
            for (String limit : new String[] {"10", "100", "ten", "1000"})
                results.add(pool.submit(() -> primesBelow(Integer.parseInt(limit))));
            for (Promise<Integer> p : results) System.out.println(p.await().map(n -> n + " primes").orElse("no answer"));
        }
        Thread doomed = new Thread(() -> System.out.println(1 / args.length), "doomed");
        doomed.setUncaughtExceptionHandler((t, e) -> System.out.println(t.getName() + " died of " + e));
        doomed.start();
        doomed.join();
    }
}
