package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import racevm.Concurrent;
import racevm.Require;
import racevm.Vm;
import racevm.Waits;

/** An element goes straight to a waiting consumer if there is one, and is otherwise queued. */
@Concurrent
public class LinkedTransferQueue<E> extends LockFreeElements<E> implements TransferQueue<E>, Serializable {
    private final Handoffs<E> takers = new Handoffs<>(true);

    public LinkedTransferQueue() {}

    public LinkedTransferQueue(Collection<? extends E> items) {
        linkAll(checked(items));
    }

    /** A thread that transfers an element waits on its node. */
    @Override
    final void changed(Node<E> node) {
        Vm.wake(node);
    }

    @Override
    final boolean offerAt(E item, boolean end) {
        return takers.give(Require.nonNull(item)) || super.offerAt(item, end);
    }

    @Override
    public boolean add(E item) {
        return offerAt(item, BACK);
    }

    @Override
    public void put(E item) {
        offerAt(item, BACK);
    }

    @Override
    public boolean offer(E item, long timeout, TimeUnit unit) {
        return offerAt(item, BACK);
    }

    @Override
    public void transfer(E item) throws InterruptedException {
        transferBy(item, Waits.NEVER);
    }

    @Override
    public boolean tryTransfer(E item) {
        return takers.give(Require.nonNull(item));
    }

    @Override
    public boolean tryTransfer(E item, long timeout, TimeUnit unit) throws InterruptedException {
        return transferBy(item, Waits.deadline(timeout, unit));
    }

    private boolean transferBy(E item, long deadline) throws InterruptedException {
        Require.nonNull(item);
        boolean replaced = deadline == Waits.NEVER && takers.isEmpty() && Waits.beginBlocking();
        try {
            if (takers.give(item)) {
                return true;
            }
            Waits.checkInterrupt();
            Node<E> node = link(item, BACK);
            return Handoffs.awaitRemoval(this, node, node, deadline);
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    @Override
    public E take() throws InterruptedException {
        return takeBy(Waits.NEVER);
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return takeBy(Waits.deadline(timeout, unit));
    }

    private E takeBy(long deadline) throws InterruptedException {
        boolean replaced = deadline == Waits.NEVER && length == 0 && Waits.beginBlocking();
        try {
            return length > 0 ? unlinkAt(FRONT) : takers.awaitItem(deadline);
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    @Override
    public int drainTo(Collection<? super E> sink) {
        return Handoffs.drain(this, sink, Integer.MAX_VALUE);
    }

    @Override
    public int drainTo(Collection<? super E> sink, int limit) {
        return Handoffs.drain(this, sink, limit);
    }

    @Override
    public boolean hasWaitingConsumer() {
        return !takers.isEmpty();
    }

    @Override
    public int getWaitingConsumerCount() {
        return takers.waiters.size();
    }

    @Override
    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }
}
