// A crawler over an in-memory web, with a memoizer of futures and a least-recently-used cache.
// racevm run => clean
import java.lang.annotation.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.*;

public class MemoizingCrawler {
    @Target({ElementType.FIELD, ElementType.METHOD})
    @Retention(RetentionPolicy.SOURCE)
    @interface GuardedBy { String value(); }

    interface Computable<A, V> { V compute(A arg) throws InterruptedException; }

    static class Memo<A, V> implements Computable<A, V> {
        private final ConcurrentMap<A, Future<V>> known = new ConcurrentHashMap<>();
        private final Computable<A, V> slow;

        Memo(Computable<A, V> slow) { this.slow = slow; }

        public V compute(final A arg) throws InterruptedException {
            FutureTask<V> mine = new FutureTask<V>(() -> slow.compute(arg));
            Future<V> theirs = known.putIfAbsent(arg, mine);
            if (theirs == null) mine.run();
            try {
                return (theirs != null ? theirs : mine).get();
            } catch (ExecutionException e) {
                throw new AssertionError(e.getCause());
            }
        }
    }

    static class Recent<K, V> {
        private final ReadWriteLock rw = new ReentrantReadWriteLock();
        @GuardedBy("rw")
        private final Map<K, V> map = new LinkedHashMap<>(16, 0.75f, true) {
            @Override protected boolean removeEldestEntry(Map.Entry<K, V> eldest) { return size() > 4; }
        };

        void put(K k, V v) {
            rw.writeLock().lock();
            try { map.put(k, v); } finally { rw.writeLock().unlock(); }
        }

        int size() {
            rw.readLock().lock();
            try { return map.size(); } finally { rw.readLock().unlock(); }
        }
    }

    static final AtomicLong fetches = new AtomicLong();
    static final Set<Integer> seen = ConcurrentHashMap.newKeySet();
    static final Recent<Integer, String> recent = new Recent<>();
    static final Phaser pending = new Phaser(1);
    static final ConcurrentSkipListMap<Integer, Integer> inbound = new ConcurrentSkipListMap<>();
    static final ThreadPoolExecutor pool = new ThreadPoolExecutor(2, 4, 1L, TimeUnit.SECONDS,
        new ArrayBlockingQueue<Runnable>(2), new ThreadPoolExecutor.CallerRunsPolicy());
    static final Computable<Integer, List<Integer>> links = new Memo<>(page -> {
        fetches.incrementAndGet();
        Thread.sleep(1);
        return Collections.unmodifiableList(Arrays.asList(page * 2 % 13, (page + 5) % 13, page / 3));
    });

    static void visit(int page) {
        if (!seen.add(page)) return;
        pending.register();
        pool.execute(() -> {
            try {
                for (int target : links.compute(page)) {
                    inbound.merge(target, 1, (x, y) -> x + y);
                    visit(target);
                }
                recent.put(page, links.compute(page) + " of " + recent.size());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } finally {
                pending.arriveAndDeregister();
            }
        });
    }

    public static void main(String[] args) {
        visit(1);
        pending.arriveAndAwaitAdvance();
        pool.shutdown();
        while (!pool.isTerminated()) { Thread.yield(); }
        System.out.println(seen.size() + " pages, " + fetches + " fetches, " + recent.size() + " cached");
        System.out.println(inbound);
    }
}
