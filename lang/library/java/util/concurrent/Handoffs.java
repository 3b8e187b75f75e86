package java.util.concurrent;

import java.util.Collection;
import racevm.Preemptible;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/**
 * Threads that wait to hand an element over, or to be handed one. A waiter can be served until it has left,
 * even after an interrupt or its deadline.
 */
@Untracked
final class Handoffs<E> {
    final LockFreeElements<Waiter<E>> waiters = new ConcurrentLinkedQueue<>();

    /** Where a newcomer stands. The waiter at the front is served first. */
    private final boolean entrance;

    static final class Waiter<E> {
        /** What it hands over, or has been handed. */
        Element<E> element;

        Waiter(Element<E> element) {
            this.element = element;
        }
    }

    Handoffs(boolean fair) {
        entrance = fair ? LinkedElements.BACK : LinkedElements.FRONT;
    }

    boolean isEmpty() {
        return waiters.length == 0;
    }

    private Waiter<E> serve() {
        Waiter<E> waiter = waiters.head.item;
        waiters.unlink(waiters.head);
        Vm.wake(waiter);
        return waiter;
    }

    /** Gives the item to a waiting taker, if there is one. */
    boolean give(E item) {
        if (isEmpty()) {
            return false;
        }
        serve().element = new Element<>(item);
        return true;
    }

    /** The item of a waiting putter, or null. */
    E receive() {
        return isEmpty() ? null : serve().element.get();
    }

    /** Waits to be given an item. Null if the deadline comes first. */
    E awaitItem(long deadline) throws InterruptedException {
        Waiter<E> me = new Waiter<E>(null);
        return await(me, deadline) ? me.element.get() : null;
    }

    boolean awaitTaker(E item, long deadline) throws InterruptedException {
        return await(new Waiter<E>(new Element<E>(item)), deadline);
    }

    private boolean await(Waiter<E> me, long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        return awaitRemoval(waiters, waiters.link(me, entrance), me, deadline);
    }

    /** Waits in {@code queue} for another thread to unlink the node. If none does, this one does. */
    static <T> boolean awaitRemoval(LinkedElements<T> list, LinkedElements.Node<T> node, Object queue, long deadline)
            throws InterruptedException {
        long timeout = Waits.remaining(deadline);
        int outcome = timeout == 0 ? Vm.TIMED_OUT : Vm.await(queue, null, timeout, Vm.INTERRUPTIBLE);
        if (node.removed) {
            return true;
        }
        list.unlink(node);
        if (outcome == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        return false;
    }

    /** Polls one element in each step. */
    @Preemptible("it is not atomic")
    static <E> int drain(BlockingQueue<E> queue, Collection<? super E> sink, int limit) {
        Require.argument(Require.nonNull(sink) != queue);
        int count = 0;
        for (E item; count < limit && (item = queue.poll()) != null; count++) {
            Contents.<E>add(sink, item);
            Vm.switchPoint();
        }
        return count;
    }
}
