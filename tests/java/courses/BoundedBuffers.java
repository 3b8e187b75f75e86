// Three generic bounded buffers behind one interface, each driven by producers and consumers.
// racevm run => clean
import java.util.*;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntFunction;

public class BoundedBuffers {
    interface Buffer<E> {
        void put(E item) throws InterruptedException;
        E take() throws InterruptedException;
    }

    static class Ring<E> implements Buffer<E> {
        private final E[] slots;
        private int in, out, count;

        @SuppressWarnings("unchecked")
        Ring(int size) { slots = (E[]) new Object[size]; }

        public synchronized void put(E item) throws InterruptedException {
            while (count == slots.length) wait();
            slots[in++] = item;
            in %= slots.length;
            count++;
            notifyAll();
        }

        public synchronized E take() throws InterruptedException {
            while (count == 0) wait();
            E item = slots[out];
            slots[out] = null;
            out = (out + 1) % slots.length;
            count--;
            notifyAll();
            return item;
        }
    }

    static class Conditions<E> implements Buffer<E> {
        private final Deque<E> items = new ArrayDeque<>();
        private final ReentrantLock lock = new ReentrantLock(true);
        private final Condition notFull = lock.newCondition(), notEmpty = lock.newCondition();
        private final int size;

        Conditions(int size) { this.size = size; }

        public void put(E item) throws InterruptedException {
            lock.lockInterruptibly();
            try {
                while (items.size() >= size) notFull.await();
                items.addLast(item);
                notEmpty.signal();
            } finally { lock.unlock(); }
        }

        public E take() throws InterruptedException {
            lock.lock();
            try {
                while (items.isEmpty()) notEmpty.awaitUninterruptibly();
                notFull.signalAll();
                return items.removeFirst();
            } finally { lock.unlock(); }
        }
    }

    static class Semaphores<E> implements Buffer<E> {
        private final Stack<E> items = new Stack<>();
        private final Semaphore empty, full = new Semaphore(0);

        Semaphores(int size) { empty = new Semaphore(size); }

        public void put(E item) throws InterruptedException { empty.acquire(); items.push(item); full.release(); }

        public E take() throws InterruptedException {
            full.acquire();
            try { return items.pop(); } finally { empty.release(); }
        }
    }

    @FunctionalInterface
    interface Job { void run() throws Exception; }

    static Thread spawn(Job job) {
        Thread t = new Thread(() -> {
            try { job.run(); } catch (Exception e) { throw new RuntimeException(e); }
        });
        t.start();
        return t;
    }

    static <N extends Number> double drain(Buffer<? extends N> from, int n) throws InterruptedException {
        double sum = 0;
        while (n-- > 0) sum += from.take().doubleValue();
        return sum;
    }

    public static void main(String[] args) throws InterruptedException {
        Map<String, IntFunction<Buffer<Integer>>> kinds = new LinkedHashMap<>();
        kinds.put("ring", Ring::new);
        kinds.put("conditions", Conditions::new);
        kinds.put("semaphores", size -> new Semaphores<>(size));
        for (var kind : kinds.entrySet()) {
            Buffer<Integer> buffer = kind.getValue().apply(2);
            double[] sums = new double[2];
            Job produce = () -> { for (int i = 1; i <= 20; i++) buffer.put(i * i); };
            for (Thread t : List.of(spawn(produce), spawn(produce),
                    spawn(() -> sums[0] = drain(buffer, 25)), spawn(() -> sums[1] = drain(buffer, 15)))) t.join();
            System.out.println(kind.getKey() + " " + (sums[0] + sums[1]) / 40);
        }
    }
}
