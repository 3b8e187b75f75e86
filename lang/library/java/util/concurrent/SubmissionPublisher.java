package java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import racevm.Boot;
import racevm.Concurrent;
import racevm.Guard;
import racevm.Preemptible;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;

/**
 * Submitting an item is ordered before its onNext, and each call of a subscriber before the next.
 * This object's clock orders closing before whoever learns of it.
 */
@Concurrent
public class SubmissionPublisher<T> implements Flow.Publisher<T>, AutoCloseable {
    private final Executor executor;
    private final int capacity;
    private final BiConsumer<? super Flow.Subscriber<? super T>, ? super Throwable> handler;

    /** One item is published at a time, even while it waits for room, so all subscribers see one order. */
    private final Guard publishing = new Guard();

    private Delivery<T> deliveries;
    private boolean closed;
    private Throwable failure;

    public SubmissionPublisher() {
        this(ForkJoinPool.commonPool(), Flow.defaultBufferSize(), null);
    }

    public SubmissionPublisher(Executor executor, int capacity) {
        this(executor, capacity, null);
    }

    public SubmissionPublisher(
            Executor executor, int capacity,
            BiConsumer<? super Flow.Subscriber<? super T>, ? super Throwable> handler) {
        this.executor = Require.nonNull(executor);
        if (capacity <= 0) {
            throw new IllegalArgumentException("capacity must be positive");
        }
        this.capacity = capacity == 1 ? 1 : Integer.highestOneBit(Math.min(capacity, 1 << 30) - 1) << 1;
        this.handler = handler;
    }

    // Subscribing

    @Override
    public void subscribe(Flow.Subscriber<? super T> subscriber) {
        Delivery<T> added = new Delivery<>(Require.nonNull(subscriber), executor, handler);
        publishing.enter();
        try {
            Delivery<T> earlier = deliveryTo(subscriber);
            if (earlier != null) {
                earlier.end(new IllegalStateException("Duplicate subscribe"));
            } else if (isSeenClosed()) {
                added.end(failure);
            } else {
                append(added);
                added.schedule();
            }
        } finally {
            publishing.exit();
        }
    }

    private Delivery<T> deliveryTo(Flow.Subscriber<? super T> subscriber) {
        Delivery<T> delivery = firstLive();
        while (delivery != null && !subscriber.equals(delivery.subscriber)) {
            delivery = liveFrom(delivery.next);
        }
        return delivery;
    }

    /** Drops the subscriptions that are over on the way. */
    private void append(Delivery<T> added) {
        Delivery<T> last = deliveries = firstLive();
        if (last == null) {
            deliveries = added;
            return;
        }
        while ((last.next = liveFrom(last.next)) != null) {
            last = last.next;
        }
        last.next = added;
    }

    public CompletableFuture<Void> consume(Consumer<? super T> consumer) {
        Require.nonNull(consumer);
        CompletableFuture<Void> done = new CompletableFuture<>();
        subscribe(new Flow.Subscriber<T>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {
                done.whenComplete((result, cause) -> subscription.cancel());
                subscription.request(Long.MAX_VALUE);
            }

            @Override
            public void onNext(T item) {
                try {
                    consumer.accept(item);
                } catch (Throwable thrown) {
                    Boot.taskFailed(thrown);
                    done.completeExceptionally(thrown);
                }
            }

            @Override
            public void onError(Throwable cause) { done.completeExceptionally(cause); }

            @Override
            public void onComplete() { done.complete(null); }
        });
        return done;
    }

    // Publishing

    public int submit(T item) {
        return publish(item, Long.MAX_VALUE, null);
    }

    public int offer(T item, BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        return publish(item, 0, onDrop);
    }

    public int offer(T item, long timeout, TimeUnit unit, BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        return publish(item, Math.min(unit.toNanos(timeout), Long.MAX_VALUE - 1), onDrop);
    }

    /** Those who have room get the item first, so that a slow subscriber does not hold it back from them. */
    private int publish(T item, long nanos, BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        Require.nonNull(item);
        publishing.enter();
        try {
            if (isSeenClosed()) {
                throw new IllegalStateException("Closed");
            }
            int lag = 0, drops = 0;
            for (Delivery<T> delivery = deliveries; delivery != null; delivery = delivery.next) {
                if (delivery != deliveries) {
                    Vm.switchPoint();
                }
                delivery.isBehind = !delivery.awaitRoom(capacity, 0);
                int own = delivery.isBehind ? 0 : delivery.add(item);
                lag = own > lag ? own : lag;
            }
            for (Delivery<T> delivery = deliveries; delivery != null; delivery = delivery.next) {
                if (delivery.isBehind) {
                    int own = retry(delivery, item, nanos, onDrop);
                    lag = own > lag ? own : lag;
                    drops += own < 0 ? 1 : 0;
                }
            }
            return drops > 0 ? -drops : lag;
        } finally {
            publishing.exit();
        }
    }

    /** Returns the lag, or -1 if the item is dropped. */
    private int retry(
            Delivery<T> delivery, T item, long nanos, BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        boolean hasRoom = delivery.awaitRoom(capacity, nanos);
        if (!hasRoom && onDrop != null && onDrop.test(delivery.subscriber, item)) {
            Vm.switchPoint();
            hasRoom = delivery.awaitRoom(capacity, 0);
        }
        return hasRoom ? delivery.add(item) : -1;
    }

    // Closing

    @Override
    public void close() {
        end(null);
    }

    public void closeExceptionally(Throwable failure) {
        end(Require.nonNull(failure));
    }

    private void end(Throwable cause) {
        publishing.awaitQuiet();
        if (closed) {
            return;
        }
        Delivery<T> delivery = deliveries;
        closed = true;
        failure = cause;
        deliveries = null;
        Vm.release(this);
        for (; delivery != null; delivery = delivery.next) {
            Vm.switchPoint();
            delivery.end(cause);
        }
    }

    private boolean isSeenClosed() {
        if (closed) {
            Vm.acquire(this);
        }
        return closed;
    }

    // Looking

    public boolean isClosed() { return isSeenClosed(); }

    public Throwable getClosedException() { return isSeenClosed() ? failure : null; }

    @Untracked
    public Executor getExecutor() { return executor; }

    @Untracked
    public int getMaxBufferCapacity() { return capacity; }

    public boolean hasSubscribers() { return firstLive() != null; }

    public int getNumberOfSubscribers() {
        int count = 0;
        for (Delivery<T> delivery = firstLive(); delivery != null; delivery = liveFrom(delivery.next)) {
            count++;
        }
        return count;
    }

    public boolean isSubscribed(Flow.Subscriber<? super T> subscriber) {
        return deliveryTo(Require.nonNull(subscriber)) != null;
    }

    @Preemptible("The guard keeps the list of deliveries as it is")
    public List<Flow.Subscriber<? super T>> getSubscribers() {
        List<Flow.Subscriber<? super T>> all = new ArrayList<>();
        publishing.enter();
        try {
            for (Delivery<T> delivery = firstLive(); delivery != null; delivery = liveFrom(delivery.next)) {
                all.add(delivery.subscriber);
            }
        } finally {
            publishing.exit();
        }
        return all;
    }

    public int estimateMaximumLag() {
        int most = 0;
        for (Delivery<T> delivery = firstLive(); delivery != null; delivery = liveFrom(delivery.next)) {
            most = delivery.lag() > most ? delivery.lag() : most;
        }
        return most;
    }

    public long estimateMinimumDemand() {
        long least = firstLive() == null ? 0 : Long.MAX_VALUE;
        for (Delivery<T> delivery = firstLive(); delivery != null; delivery = liveFrom(delivery.next)) {
            least = delivery.unmetDemand() < least ? delivery.unmetDemand() : least;
        }
        return least;
    }

    private Delivery<T> firstLive() {
        publishing.awaitQuiet();
        return liveFrom(deliveries);
    }

    private Delivery<T> liveFrom(Delivery<T> delivery) {
        while (delivery != null && delivery.isOver) {
            delivery = delivery.next;
        }
        return delivery;
    }
}
