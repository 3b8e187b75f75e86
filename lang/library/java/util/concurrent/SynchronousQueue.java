package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import racevm.Concurrent;
import racevm.Require;
import racevm.Vm;
import racevm.Waits;

/** The put is ordered before the take, and not the reverse. An unfair queue serves its newest waiter. */
@Concurrent
public class SynchronousQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable {
    private final boolean fair;

    /** Either all putters or all takers, in the order of service. */
    private Waiter<E> first, last;

    private static final class Waiter<E> {
        final boolean puts;
        Element<E> element;
        Waiter<E> previous, next;
        boolean listed;
        boolean served;

        Waiter(Element<E> element) {
            this.element = element;
            puts = element != null;
        }
    }

    public SynchronousQueue() {
        this(false);
    }

    public SynchronousQueue(boolean fair) {
        this.fair = fair;
    }

    /** Wakes the next putter or taker, passing over those that have given up. */
    private Waiter<E> serve(boolean putter) {
        while (first != null && first.puts == putter) {
            Waiter<E> waiter = first;
            unlist(waiter);
            if (Vm.wake(waiter) != null) {
                waiter.served = true;
                return waiter;
            }
        }
        return null;
    }

    private boolean awaitPartner(Waiter<E> me, long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        list(me);
        long timeout = Waits.remaining(deadline);
        int outcome = timeout == 0 ? Vm.TIMED_OUT : Vm.await(me, null, timeout, Vm.INTERRUPTIBLE);
        if (me.listed) {
            unlist(me);
        }
        if (outcome == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        return me.served;
    }

    private void list(Waiter<E> waiter) {
        waiter.listed = true;
        if (first == null) {
            first = last = waiter;
        } else if (fair) {
            waiter.previous = last;
            last = last.next = waiter;
        } else {
            waiter.next = first;
            first = first.previous = waiter;
        }
    }

    private void unlist(Waiter<E> waiter) {
        waiter.listed = false;
        if (waiter == first) {
            first = waiter.next;
        } else {
            waiter.previous.next = waiter.next;
        }
        if (waiter == last) {
            last = waiter.previous;
        } else {
            waiter.next.previous = waiter.previous;
        }
    }

    private boolean handOver(E item) {
        Require.nonNull(item);
        Waiter<E> taker = serve(false);
        if (taker != null) {
            taker.element = new Element<>(item);
        }
        return taker != null;
    }

    private E receive() {
        Waiter<E> putter = serve(true);
        return putter == null ? null : putter.element.get();
    }

    private boolean putBy(E item, long deadline) throws InterruptedException {
        boolean replaced = beginBlocking(true, deadline);
        try {
            return handOver(item) || awaitPartner(new Waiter<E>(new Element<E>(item)), deadline);
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    private E takeBy(long deadline) throws InterruptedException {
        boolean replaced = beginBlocking(false, deadline);
        try {
            E item = receive();
            if (item != null) {
                return item;
            }
            Waiter<E> me = new Waiter<E>(null);
            return awaitPartner(me, deadline) ? me.element.get() : null;
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    private boolean beginBlocking(boolean puts, long deadline) {
        return deadline == Waits.NEVER && (first == null || first.puts == puts) && Waits.beginBlocking();
    }

    @Override
    public boolean offer(E item) {
        return handOver(item);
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
        return receive();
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
        return HeapQueue.drain(this, sink, limit);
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
    public int remainingCapacity() {
        return 0;
    }

    @Override
    public void clear() {}

    @Override
    public Iterator<E> iterator() {
        return Collections.emptyIterator();
    }
}
