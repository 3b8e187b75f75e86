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
    private Waiter<E> waiters;

    private static final class Waiter<E> {
        final boolean puts;
        Element<E> element;
        Waiter<E> next;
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
        while (waiters != null && waiters.puts == putter) {
            Waiter<E> waiter = waiters;
            waiters = waiter.next;
            if (Vm.wake(waiter) != null) {
                waiter.served = true;
                return waiter;
            }
        }
        return null;
    }

    private boolean awaitPartner(Waiter<E> me, long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        if (fair && waiters != null) {
            before(null).next = me;
        } else {
            me.next = waiters;
            waiters = me;
        }
        long timeout = Waits.remaining(deadline);
        int outcome = timeout == 0 ? Vm.TIMED_OUT : Vm.await(me, null, timeout, Vm.INTERRUPTIBLE);
        if (!me.served) {
            withdraw(me);
        }
        if (outcome == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        return me.served;
    }

    private Waiter<E> before(Waiter<E> waiter) {
        Waiter<E> previous = waiters;
        while (previous != null && previous.next != waiter) {
            previous = previous.next;
        }
        return previous;
    }

    private void withdraw(Waiter<E> me) {
        Waiter<E> previous = before(me);
        if (previous != null) {
            previous.next = me.next;
        } else if (waiters == me) {
            waiters = me.next;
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
        return handOver(item) || awaitPartner(new Waiter<E>(new Element<E>(item)), deadline);
    }

    private E takeBy(long deadline) throws InterruptedException {
        E item = receive();
        if (item != null) {
            return item;
        }
        Waiter<E> me = new Waiter<E>(null);
        return awaitPartner(me, deadline) ? me.element.get() : null;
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
