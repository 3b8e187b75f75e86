package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import racevm.Concurrent;
import racevm.Require;
import racevm.Vm;
import racevm.Waits;

/** A fair queue: an element that a waiting consumer will get counts as handed over already. */
@Concurrent
public class LinkedTransferQueue<E> extends BlockingElements<E> implements TransferQueue<E>, Serializable {
    public LinkedTransferQueue() {
        super(Integer.MAX_VALUE, true);
    }

    public LinkedTransferQueue(Collection<? extends E> items) {
        this();
        linkAll(items);
    }

    @Override
    void checkInterruptOnEntry(long deadline) throws InterruptedException {
        if (!hasElement()) {
            Waits.checkInterrupt();
        }
    }

    @Override
    void changed(Node<E> node) {
        super.changed(node);
        Vm.wake(node);
    }

    @Override
    public void put(E item) {
        offer(item);
    }

    @Override
    public boolean offer(E item, long timeout, TimeUnit unit) {
        return offer(item);
    }

    @Override
    public void transfer(E item) throws InterruptedException {
        transferBy(item, Waits.NEVER);
    }

    @Override
    public boolean tryTransfer(E item) {
        Require.nonNull(item);
        return takers.length > length && offerAt(item, BACK);
    }

    @Override
    public boolean tryTransfer(E item, long timeout, TimeUnit unit) throws InterruptedException {
        return transferBy(item, Waits.deadline(timeout, unit));
    }

    private boolean transferBy(E item, long deadline) throws InterruptedException {
        if (tryTransfer(item)) {
            return true;
        }
        Waits.checkInterrupt();
        Node<E> node = link(item, BACK);
        boolean replaced = deadline == Waits.NEVER && Waits.beginBlocking();
        long timeout = node.removed ? 0 : Waits.remaining(deadline);
        int outcome = timeout == 0 ? Vm.TIMED_OUT : Vm.await(node, null, timeout, Vm.INTERRUPTIBLE);
        Waits.endBlocking(replaced);
        if (node.removed) {
            return true;
        }
        unlink(node);
        if (outcome == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        return false;
    }

    @Override
    public boolean hasWaitingConsumer() {
        return takers.length > length;
    }

    @Override
    public int getWaitingConsumerCount() {
        return takers.length > length ? takers.length - length : 0;
    }

    @Override
    public int size() {
        return hasElement() ? length - takers.length : 0;
    }

    @Override
    public E peek() {
        return hasElement() ? super.peek() : null;
    }

    @Override
    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }
}
