// Bakery, filter, test-and-set and CLH locks, each guarding a plain counter.
// racevm run => clean
import java.util.concurrent.atomic.*;

public class SpinLockGallery {
    static final int THREADS = 3, ROUNDS = 15;

    interface Mutex {
        void lock(int me);
        void unlock(int me);
        default String label() { return getClass().getSimpleName(); }
    }

    static class Bakery implements Mutex {
        final AtomicBoolean[] choosing = new AtomicBoolean[THREADS];
        final AtomicLongArray ticket = new AtomicLongArray(THREADS);

        { for (int i = 0; i < THREADS; i++) choosing[i] = new AtomicBoolean(); }

        public void lock(int me) {
            choosing[me].set(true);
            long max = 0;
            for (int k = 0; k < ticket.length(); k++) max = Math.max(max, ticket.get(k));
            ticket.set(me, max + 1);
            choosing[me].set(false);
            for (int k = 0; k < THREADS; k++) {
                while (choosing[k].get()) Thread.yield();
                long t;
                while ((t = ticket.get(k)) != 0 && (t < max + 1 || t == max + 1 && k < me)) Thread.yield();
            }
        }

        public void unlock(int me) { ticket.set(me, 0); }
    }

    static class Filter implements Mutex {
        final AtomicIntegerArray level = new AtomicIntegerArray(THREADS), victim = new AtomicIntegerArray(THREADS);

        public void lock(int me) {
            levels:
            for (int l = 1; l < THREADS; l++) {
                level.set(me, l);
                victim.set(l, me);
                for (;;) {
                    boolean conflict = false;
                    for (int k = 0; k < THREADS; k++) conflict |= k != me && level.get(k) >= l;
                    if (!conflict || victim.get(l) != me) continue levels;
                    Thread.yield();
                }
            }
        }

        public void unlock(int me) { level.set(me, 0); }
    }

    static class TestAndSet implements Mutex {
        final AtomicBoolean held = new AtomicBoolean(false);

        public void lock(int me) { while (held.get() || held.getAndSet(true)) Thread.onSpinWait(); }

        public void unlock(int me) { held.set(false); }
    }

    static class Clh implements Mutex {
        static class QNode { volatile boolean locked; }

        final AtomicReference<QNode> tail = new AtomicReference<>(new QNode());
        final ThreadLocal<QNode> myPred = new ThreadLocal<>();
        final ThreadLocal<QNode> myNode = new ThreadLocal<QNode>() {
            @Override protected QNode initialValue() { return new QNode(); }
        };

        public void lock(int me) {
            QNode node = myNode.get();
            node.locked = true;
            myPred.set(tail.getAndSet(node));
            while (myPred.get().locked) Thread.yield();
        }

        public void unlock(int me) {
            myNode.get().locked = false;
            myNode.set(myPred.get());
        }
    }

    static long counter;

    public static void main(String... args) throws InterruptedException {
        for (Mutex mutex : new Mutex[] {new Bakery(), new Filter(), new TestAndSet(), new Clh()}) {
            counter = 0L;
            var workers = new Thread[THREADS];
            for (var i = 0; i < THREADS; i++) {
                int me = i;
                (workers[i] = new Thread(() -> {
                    for (int r = 0; r < ROUNDS; r++) {
                        mutex.lock(me);
                        counter += 1 << me;
                        mutex.unlock(me);
                    }
                })).start();
            }
            for (var w : workers) w.join();
            System.out.println(mutex.label() + '\t' + counter);
        }
    }
}
