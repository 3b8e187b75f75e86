package java.util.concurrent;

import java.util.function.BiConsumer;
import racevm.Boot;
import racevm.Concurrent;
import racevm.Vm;
import racevm.Waits;

/** One subscriber's buffer in a SubmissionPublisher, and the task that empties it. */
@Concurrent
final class Delivery<T> implements Flow.Subscription, Runnable {
    final Flow.Subscriber<? super T> subscriber;
    private final Executor executor;
    private final BiConsumer<? super Flow.Subscriber<? super T>, ? super Throwable> handler;

    /** These carry the edges from closing to the last call of the subscriber, and from asking to getting. */
    private final Object closing = new Object(), asking = new Object();

    Delivery<T> next;
    boolean isOver;

    /** Whether the buffer was full when the item that is being published first came by. */
    boolean isBehind;

    private Item<T> oldest, newest;
    private int backlog;
    private long demand;
    private boolean isGreeted;
    private boolean isScheduled;
    private boolean isInOnNext;
    private boolean isEnding;
    private Throwable failure;

    /** Its clock orders submitting the item before its onNext. */
    private static final class Item<T> {
        T value;
        Item<T> next;
    }

    Delivery(
            Flow.Subscriber<? super T> subscriber, Executor executor,
            BiConsumer<? super Flow.Subscriber<? super T>, ? super Throwable> handler) {
        this.subscriber = subscriber;
        this.executor = executor;
        this.handler = handler;
    }

    /** The items that the subscriber has not yet finished with. */
    int lag() {
        return isOver ? 0 : isInOnNext ? backlog + 1 : backlog;
    }

    long unmetDemand() {
        return demand - backlog;
    }

    /** Only a timed wait gives way to an interrupt, and the flag stays set. */
    boolean awaitRoom(int capacity, long nanos) {
        long deadline = nanos == Long.MAX_VALUE ? Waits.NEVER : Waits.after(nanos);
        int flags = deadline == Waits.NEVER ? 0 : Vm.INTERRUPTIBLE;
        boolean replaced = backlog >= capacity && nanos > 0 && Waits.beginBlocking();
        while (!isOver && backlog >= capacity) {
            long timeout = Waits.remaining(deadline);
            if (timeout == 0 || Vm.await(this, null, timeout, flags) == Vm.INTERRUPTED) {
                break;
            }
        }
        Waits.endBlocking(replaced);
        return isOver || backlog < capacity;
    }

    /** Returns the lag. */
    int add(T value) {
        if (isOver) {
            return 0;
        }
        Item<T> item = new Item<>();
        item.value = value;
        Vm.release(item);
        newest = oldest == null ? (oldest = item) : (newest.next = item);
        backlog++;
        int lag = lag();
        if (demand > 0) {
            schedule();
        }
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
        if (isScheduled || isOver) {
            return;
        }
        isScheduled = true;
        try {
            executor.execute(this);
        } catch (RuntimeException | Error rejection) {
            cancel();
            throw rejection;
        }
    }

    @Override
    public void request(long count) {
        if (count <= 0) {
            end(new IllegalArgumentException("non-positive subscription request"));
            return;
        }
        if (demand == 0) {
            Vm.release(asking);
        }
        demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
        schedule();
    }

    @Override
    public void cancel() {
        isOver = true;
        oldest = newest = null;
        Vm.wakeAll(this);
    }

    @Override
    public void run() {
        Vm.acquire(this);
        try {
            deliver();
        } catch (Throwable thrown) {
            Boot.taskFailed(thrown);
            failure = failure == null ? thrown : failure;
            if (isInOnNext && handler != null) {
                callQuietly(() -> handler.accept(subscriber, thrown));
            }
        }
        if (!isOver && (failure != null || isEnding && oldest == null)) {
            cancel();
            Vm.acquire(closing);
            callQuietly(failure == null ? () -> subscriber.onComplete() : () -> subscriber.onError(failure));
        }
        Vm.release(this);
        isScheduled = false;
    }

    private void deliver() {
        if (!isGreeted) {
            isGreeted = true;
            subscriber.onSubscribe(this);
            Vm.switchPoint();
        }
        while (failure == null && demand > 0 && oldest != null) {
            Item<T> item = oldest;
            oldest = item.next;
            backlog--;
            demand--;
            Vm.acquire(item);
            Vm.acquire(asking);
            Vm.wakeAll(this);
            isInOnNext = true;
            subscriber.onNext(item.value);
            Vm.switchPoint();
            isInOnNext = false;
        }
    }

    /** The subscription is over, so nobody is left to hear of an exception. */
    private static void callQuietly(Runnable call) {
        try {
            call.run();
        } catch (Throwable thrown) {
            Boot.taskFailed(thrown);
        }
    }
}
