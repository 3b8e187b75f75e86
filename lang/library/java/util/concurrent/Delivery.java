package java.util.concurrent;

import racevm.Concurrent;
import racevm.Vm;

/** One subscriber's buffer in a SubmissionPublisher, and the task that empties it. */
@Concurrent
final class Delivery<T> implements Flow.Subscription, Runnable {
    final Flow.Subscriber<? super T> subscriber;
    private final Executor executor;
    private final ConcurrentLinkedQueue<T> items = new ConcurrentLinkedQueue<>();

    /** Carries the edge from closing to the last call of the subscriber. */
    private final Object closing = new Object();

    Delivery<T> next;
    boolean isOver;
    private long demand;
    private boolean isGreeted;
    private boolean isScheduled;
    private boolean isEnding;
    private Throwable failure;

    Delivery(Flow.Subscriber<? super T> subscriber, Executor executor) {
        this.subscriber = subscriber;
        this.executor = executor;
    }

    int backlog() {
        return isOver ? 0 : items.size();
    }

    boolean awaitRoom(int capacity, long timeout) {
        while (backlog() >= capacity) {
            if (timeout == 0 || Vm.await(this, null, timeout, 0) == Vm.TIMED_OUT) {
                return false;
            }
        }
        return true;
    }

    int add(T item) {
        if (!isOver) {
            items.add(item);
        }
        int lag = backlog();
        schedule();
        return lag;
    }

    /** A failure overtakes the items that are still buffered. */
    void end(Throwable cause) {
        Vm.release(closing);
        isEnding = true;
        failure = failure == null ? cause : failure;
        schedule();
    }

    void schedule() {
        if (!isScheduled && !isOver) {
            isScheduled = true;
            executor.execute(this);
        }
    }

    @Override
    public void request(long count) {
        if (count <= 0) {
            end(new IllegalArgumentException("non-positive subscription request"));
        } else {
            demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
            schedule();
        }
    }

    @Override
    public void cancel() {
        isOver = true;
        Vm.wakeAll(this);
    }

    @Override
    public void run() {
        Vm.acquire(this);
        try {
            deliver();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        if (!isOver && (failure != null || isEnding && items.isEmpty())) {
            cancel();
            Vm.acquire(closing);
            if (failure == null) {
                subscriber.onComplete();
            } else {
                subscriber.onError(failure);
            }
        }
        Vm.release(this);
        isScheduled = false;
    }

    private void deliver() {
        if (!isGreeted) {
            isGreeted = true;
            subscriber.onSubscribe(this);
        }
        while (!isOver && failure == null && demand > 0 && !items.isEmpty()) {
            demand--;
            Vm.wakeAll(this);
            subscriber.onNext(items.poll());
            Vm.switchPoint();
        }
    }
}
