package java.util.concurrent;

import java.util.Collection;
import java.util.function.Predicate;
import racevm.Concurrent;
import racevm.Guard;
import racevm.Preemptible;
import racevm.Require;
import racevm.Vm;
import racevm.WaitingLine;
import racevm.Waits;

/**
 * Adds a capacity and waiting to the linked list. Making room orders nothing.
 *
 * <p>Java holds a lock while it calls the program's equals, or fills the collection of drainTo. Here that is
 * a guard, or one for each end.
 *
 * <p>Waiters are served in order of arrival, and that loses no schedule: a program cannot tell a thread that
 * waits here from one that is about to.
 */
@Concurrent
abstract class BlockingElements<E> extends LinkedElements<E> implements BlockingQueue<E> {
    final Guard putting = new Guard();
    final Guard taking;

    private final int capacity;

    /** In a fair queue, elements and room are kept for the threads that already wait. */
    private final boolean fair;

    private final WaitingLine putters = new WaitingLine() {
        @Override
        protected boolean admits(int request) {
            return BlockingElements.this.length < capacity;
        }
    };

    private final WaitingLine takers = new WaitingLine() {
        @Override
        protected boolean admits(int request) {
            return BlockingElements.this.length > 0;
        }
    };

    BlockingElements(int capacity, boolean fair, boolean hasTwoLocks) {
        Require.argument(capacity > 0);
        this.capacity = capacity;
        this.fair = fair;
        taking = hasTwoLocks ? new Guard() : putting;
    }

    @Override
    final void awaitAccess() {
        while (!putting.isQuiet() || !taking.isQuiet()) {
            putting.awaitQuiet();
            taking.awaitQuiet();
        }
    }

    final void enter() {
        awaitAccess();
        putting.enter();
        taking.enter();
    }

    final void exit() {
        taking.exit();
        putting.exit();
    }

    /** It first waits until this thread may add elements. */
    final boolean hasRoom(int count) {
        putting.awaitQuiet();
        return capacity - length - (fair ? putters.length : 0) >= count;
    }

    @Override
    final boolean hasElement() {
        taking.awaitQuiet();
        return length > (fair ? takers.length : 0);
    }

    @Override
    final void changed(Node<E> node) {
        takers.advance();
        putters.advance();
    }

    @Override
    final boolean offerAt(E item, boolean end) {
        Require.nonNull(item);
        if (!hasRoom(1)) {
            return false;
        }
        link(item, end);
        return true;
    }

    @Override
    final E peekAt(boolean end) {
        taking.awaitQuiet();
        return super.peekAt(end);
    }

    final boolean putAt(E item, boolean end, long deadline) throws InterruptedException {
        Require.nonNull(item);
        checkInterruptOnEntry(deadline);
        for (boolean mayGo = hasRoom(1); !mayGo; mayGo = length < capacity) {
            if (!waitIn(putters, deadline)) {
                return false;
            }
            putting.awaitQuiet();
        }
        link(item, end);
        return true;
    }

    final E takeAt(boolean end, long deadline) throws InterruptedException {
        checkInterruptOnEntry(deadline);
        for (boolean mayGo = hasElement(); !mayGo; mayGo = length > 0) {
            if (!waitIn(takers, deadline)) {
                return null;
            }
            taking.awaitQuiet();
        }
        return unlinkAt(end);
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
        return capacity - count();
    }

    @Override
    public int drainTo(Collection<? super E> sink) {
        return drainTo(sink, Integer.MAX_VALUE);
    }

    /** The elements leave together at the end. One that the sink refuses stays, with those behind it. */
    @Override
    @Preemptible("the guard keeps other takers out")
    public int drainTo(Collection<? super E> sink, int limit) {
        Require.argument(Require.nonNull(sink) != this);
        if (limit <= 0 || !hasElement()) {
            return 0;
        }
        int available = length - (fair ? takers.length : 0);
        int count = 0;
        taking.enter();
        try {
            for (Node<E> node = head; node != null && count < limit && count < available; node = after(node, FRONT)) {
                Contents.<E>add(sink, node.get());
                count++;
            }
            return count;
        } finally {
            for (int i = 0; i < count && length > 0; i++) {
                unlink(head);
            }
            taking.exit();
        }
    }

    /** With two locks, the count is read without either. */
    private int count() {
        if (taking == putting) {
            taking.awaitQuiet();
        }
        return length;
    }

    @Override
    public int size() {
        return count();
    }

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public boolean contains(Object item) {
        return findFrom(FRONT, item) != null;
    }

    private Node<E> findFrom(boolean end, Object item) {
        if (item == null) {
            return null;
        }
        boolean callsProgram = !Element.isValue(item);
        if (callsProgram) {
            enter();
        } else {
            awaitAccess();
        }
        try {
            Node<E> node = nodeAt(end);
            while (node != null && !(node.matches(item) && !node.removed)) {
                node = after(node, end);
            }
            return node;
        } finally {
            if (callsProgram) {
                exit();
            }
        }
    }

    @Override
    final boolean removeFrom(boolean end, Object item) {
        Node<E> node = findFrom(end, item);
        if (node != null) {
            unlink(node);
        }
        return node != null;
    }

    @Override
    public void clear() {
        awaitAccess();
        while (length > 0) {
            unlinkAt(FRONT);
        }
    }

    @Override
    public Object[] toArray() {
        awaitAccess();
        Object[] items = new Object[length];
        int count = 0;
        for (Node<E> node = head; node != null; node = node.next) {
            items[count++] = node.get();
        }
        return items;
    }

    /** At most so many nodes, from this one on. */
    @SuppressWarnings("unchecked")
    final Node<E>[] nodesFrom(Node<E> first, int most) {
        int count = 0;
        for (Node<E> node = first; node != null && count < most; node = node.next) {
            count++;
        }
        Node<E>[] nodes = (Node<E>[]) new Node<?>[count];
        for (int i = 0; i < count; i++) {
            nodes[i] = i == 0 ? first : nodes[i - 1].next;
        }
        return nodes;
    }

    /** Tests all of the nodes, and then removes the unwanted ones at once. */
    final boolean removeAmong(Node<E>[] nodes, Predicate<? super E> unwanted) {
        boolean[] isUnwanted = new boolean[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            Vm.switchPoint();
            isUnwanted[i] = !nodes[i].removed && unwanted.test(nodes[i].get());
        }
        Vm.switchPoint();
        awaitAccess();
        boolean changed = false;
        for (int i = 0; i < nodes.length; i++) {
            if (isUnwanted[i] && !nodes[i].removed) {
                unlink(nodes[i]);
                changed = true;
            }
        }
        return changed;
    }
}
