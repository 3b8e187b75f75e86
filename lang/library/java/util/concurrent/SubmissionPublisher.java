package java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import racevm.Concurrent;
import racevm.Require;
import racevm.Vm;

/** Submitting an item is ordered before its onNext, and each call of a subscriber before the next. */
@Concurrent
public class SubmissionPublisher<T> implements Flow.Publisher<T>, AutoCloseable {
    private final Executor executor;
    private final int capacity;
    private Delivery<T> deliveries;
    private boolean closed;
    private Throwable failure;

    public SubmissionPublisher() {
        this(ForkJoinPool.commonPool(), Flow.defaultBufferSize());
    }

    public SubmissionPublisher(Executor executor, int capacity) {
        this.executor = Require.nonNull(executor);
        if (capacity <= 0) {
            throw new IllegalArgumentException("capacity must be positive");
        }
        this.capacity = capacity == 1 ? 1 : Integer.highestOneBit(Math.min(capacity, 1 << 30) - 1) << 1;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super T> subscriber) {
        Delivery<T> added = new Delivery<>(Require.nonNull(subscriber), executor);
        Delivery<T> last = null;
        for (Delivery<T> other = deliveries; other != null; last = other, other = other.next) {
            if (other.subscriber == subscriber && !other.isOver) {
                other.end(new IllegalStateException("Duplicate subscribe"));
                return;
            }
        }
        if (closed) {
            added.end(failure);
            return;
        }
        if (last == null) {
            deliveries = added;
        } else {
            last.next = added;
        }
        added.schedule();
    }

    public int submit(T item) {
        return offer(item, Vm.FOREVER, null);
    }

    public int offer(T item, BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        return offer(item, 0, onDrop);
    }

    public int offer(T item, long timeout, TimeUnit unit, BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        return offer(item, Math.max(0, unit.toNanos(timeout)), onDrop);
    }

    private int offer(T item, long timeout, BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        Require.nonNull(item);
        if (closed) {
            throw new IllegalStateException("Closed");
        }
        int lag = 0;
        int drops = 0;
        for (Delivery<T> delivery = deliveries; delivery != null; delivery = delivery.next) {
            boolean hasRoom = delivery.awaitRoom(capacity, timeout)
                    || onDrop != null && onDrop.test(delivery.subscriber, item) && delivery.awaitRoom(capacity, 0);
            if (hasRoom) {
                lag = Math.max(lag, delivery.add(item));
            } else {
                drops++;
            }
        }
        return drops > 0 ? -drops : lag;
    }

    @Override
    public void close() {
        end(null);
    }

    public void closeExceptionally(Throwable failure) {
        end(Require.nonNull(failure));
    }

    private void end(Throwable cause) {
        if (!closed) {
            Delivery<T> first = deliveries;
            closed = true;
            failure = cause;
            deliveries = null;
            for (Delivery<T> delivery = first; delivery != null; delivery = delivery.next) {
                delivery.end(cause);
            }
        }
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
            public void onNext(T item) { consumer.accept(item); }

            @Override
            public void onError(Throwable cause) { done.completeExceptionally(cause); }

            @Override
            public void onComplete() { done.complete(null); }
        });
        return done;
    }

    public boolean isClosed() { return closed; }

    public Throwable getClosedException() { return failure; }

    public Executor getExecutor() { return executor; }

    public int getMaxBufferCapacity() { return capacity; }

    public boolean hasSubscribers() { return getNumberOfSubscribers() > 0; }

    public boolean isSubscribed(Flow.Subscriber<? super T> subscriber) { return getSubscribers().contains(subscriber); }

    public int getNumberOfSubscribers() { return getSubscribers().size(); }

    public List<Flow.Subscriber<? super T>> getSubscribers() {
        List<Flow.Subscriber<? super T>> all = new ArrayList<>();
        for (Delivery<T> delivery = deliveries; delivery != null; delivery = delivery.next) {
            if (!delivery.isOver) {
                all.add(delivery.subscriber);
            }
        }
        return all;
    }

    public int estimateMaximumLag() {
        int lag = 0;
        for (Delivery<T> delivery = deliveries; delivery != null; delivery = delivery.next) {
            lag = Math.max(lag, delivery.backlog());
        }
        return lag;
    }
}
