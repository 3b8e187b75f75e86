package java.util;

import java.util.function.Consumer;
import racevm.FailsFast;

/** Walks a range of the buckets of a HashMap, and splits that range in the middle. */
final class BucketSpliterator<K, V, T> implements Spliterator<T>, FailsFast {
    private static final int UNBOUND = -1;

    private final HashMap<K, V> map;
    private final int part;
    private int nextBucket;
    private int endBucket = UNBOUND;
    private HashMap<K, V>.HashNode upcoming;
    private int estimate;
    private int version;

    BucketSpliterator(HashMap<K, V> map, int part) {
        this.map = map;
        this.part = part;
    }

    private int endBucket() {
        if (endBucket == UNBOUND) {
            version = map.version();
            estimate = map.size();
            endBucket = map.bucketCount();
        }
        return endBucket;
    }

    public boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        while (upcoming == null) {
            if (nextBucket >= endBucket()) return false;
            upcoming = map.bucket(nextBucket++);
        }
        HashMap<K, V>.HashNode node = upcoming;
        upcoming = node.chained();
        action.accept((T) (part == HashMap.KEYS ? node.key : part == HashMap.VALUES ? node.getValue() : node));
        expectNoChange();
        return true;
    }

    public void expectNoChange() { map.expectVersion(version); }

    public Spliterator<T> trySplit() {
        int middle = (nextBucket + endBucket()) >>> 1;
        if (middle <= nextBucket || upcoming != null) return null;
        BucketSpliterator<K, V, T> prefix = new BucketSpliterator<K, V, T>(map, part);
        prefix.version = version;
        prefix.estimate = estimate /= 2;
        prefix.nextBucket = nextBucket;
        prefix.endBucket = nextBucket = middle;
        return prefix;
    }

    public long estimateSize() {
        endBucket();
        return estimate;
    }

    public int characteristics() {
        boolean isWhole = endBucket == UNBOUND || estimate == map.size();
        return (isWhole ? SIZED : 0) | (part == HashMap.VALUES ? 0 : DISTINCT);
    }
}
