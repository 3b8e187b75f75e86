package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import racevm.Concurrent;
import racevm.Require;
import racevm.Untracked;
import racevm.Waits;

/** The put is ordered before the take, and not the reverse. An unfair queue serves its newest waiter. */
@Concurrent
public class SynchronousQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable {
    /** One of the two is empty. */
    private final Handoffs<E> putters, takers;

    public SynchronousQueue() {
        this(false);
    }

    public SynchronousQueue(boolean fair) {
        putters = new Handoffs<>(fair);
        takers = new Handoffs<>(fair);
    }

    private boolean putBy(E item, long deadline) throws InterruptedException {
        Require.nonNull(item);
        boolean replaced = deadline == Waits.NEVER && takers.isEmpty() && Waits.beginBlocking();
        try {
            return takers.give(item) || putters.awaitTaker(item, deadline);
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    private E takeBy(long deadline) throws InterruptedException {
        boolean replaced = deadline == Waits.NEVER && putters.isEmpty() && Waits.beginBlocking();
        try {
            return putters.isEmpty() ? takers.awaitItem(deadline) : putters.receive();
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    @Override
    public boolean offer(E item) {
        return takers.give(Require.nonNull(item));
    }

    @Override
    public void put(E item) throws InterruptedException {
        putBy(item, Waits.NEVER);
    }

    @Override
    public boolean offer(E item, long timeout, TimeUnit unit) throws InterruptedException {
        return putBy(item, Waits.deadline(timeout, unit));
    }

    @Override
    public E poll() {
        return putters.receive();
    }

    @Override
    public E take() throws InterruptedException {
        return takeBy(Waits.NEVER);
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return takeBy(Waits.deadline(timeout, unit));
    }

    @Override
    public int drainTo(Collection<? super E> sink) {
        return drainTo(sink, Integer.MAX_VALUE);
    }

    @Override
    public int drainTo(Collection<? super E> sink, int limit) {
        return Handoffs.drain(this, sink, limit);
    }

    @Override
    public E peek() {
        return null;
    }

    @Override
    public int size() {
        return 0;
    }

    @Override
    public boolean isEmpty() {
        return true;
    }

    @Override
    public int remainingCapacity() {
        return 0;
    }

    @Override
    public void clear() {}

    @Override
    public Iterator<E> iterator() {
        return Collections.emptyIterator();
    }

    @Untracked
    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.emptySpliterator();
    }

    @Untracked
    @Override
    public boolean removeAll(Collection<?> items) {
        return false;
    }

    @Untracked
    @Override
    public boolean retainAll(Collection<?> items) {
        return false;
    }
}
