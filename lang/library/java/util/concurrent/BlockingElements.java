package java.util.concurrent;

import java.util.Collection;
import racevm.Concurrent;
import racevm.Require;
import racevm.WaitingLine;
import racevm.Waits;

/** Adds a capacity and waiting to the linked list. Making room orders nothing. */
@Concurrent
abstract class BlockingElements<E> extends LinkedElements<E> implements BlockingQueue<E> {
    private final int capacity;

    /** In a fair queue, elements and room are kept for the threads that already wait. */
    private final boolean fair;

    private final WaitingLine putters = new WaitingLine() {
        @Override
        protected boolean admits(int request) {
            return BlockingElements.this.length < capacity;
        }
    };

    final WaitingLine takers = new WaitingLine() {
        @Override
        protected boolean admits(int request) {
            return BlockingElements.this.length > 0;
        }
    };

    BlockingElements(int capacity, boolean fair) {
        Require.argument(capacity > 0);
        this.capacity = capacity;
        this.fair = fair;
    }

    @Override
    final boolean hasRoom() {
        return capacity - length > (fair ? putters.length : 0);
    }

    @Override
    final boolean hasElement() {
        return length > (fair ? takers.length : 0);
    }

    @Override
    void changed(Node<E> node) {
        takers.advance();
        putters.advance();
    }

    final boolean putAt(E item, boolean end, long deadline) throws InterruptedException {
        Require.nonNull(item);
        checkInterruptOnEntry(deadline);
        if (!hasRoom() && !waitIn(putters, deadline)) {
            return false;
        }
        link(item, end);
        return true;
    }

    final E takeAt(boolean end, long deadline) throws InterruptedException {
        checkInterruptOnEntry(deadline);
        return hasElement() || waitIn(takers, deadline) ? unlinkAt(end) : null;
    }

    private static boolean waitIn(WaitingLine line, long deadline) throws InterruptedException {
        boolean replaced = deadline == Waits.NEVER && Waits.beginBlocking();
        try {
            return line.await(0, null, deadline, 0);
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    /** Some of Java's queues notice an interrupt only if they have to wait. */
    void checkInterruptOnEntry(long deadline) throws InterruptedException {
        Waits.checkInterrupt();
    }

    @Override
    public void put(E item) throws InterruptedException {
        putAt(item, BACK, Waits.NEVER);
    }

    @Override
    public boolean offer(E item, long timeout, TimeUnit unit) throws InterruptedException {
        return putAt(item, BACK, Waits.deadline(timeout, unit));
    }

    @Override
    public E take() throws InterruptedException {
        return takeAt(FRONT, Waits.NEVER);
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return takeAt(FRONT, Waits.deadline(timeout, unit));
    }

    @Override
    public int remainingCapacity() {
        return capacity - length;
    }

    @Override
    public int drainTo(Collection<? super E> sink) {
        return drainTo(sink, Integer.MAX_VALUE);
    }

    /** Takes the elements out first, since other threads may run while the sink is filled. */
    @Override
    @SuppressWarnings("unchecked")
    public int drainTo(Collection<? super E> sink, int limit) {
        Require.argument(Require.nonNull(sink) != this);
        Object[] items = new Object[limit < 0 ? 0 : limit < length ? limit : length];
        int count = 0;
        while (count < items.length && hasElement()) {
            items[count++] = unlinkAt(FRONT);
        }
        for (int i = 0; i < count; i++) {
            sink.add((E) items[i]);
        }
        return count;
    }
}
