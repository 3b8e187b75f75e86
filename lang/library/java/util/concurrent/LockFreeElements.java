package java.util.concurrent;

import java.util.Collection;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import racevm.BatchSpliterator;
import racevm.Concurrent;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;

/** A queue that Java never locks. Whatever goes through its elements lets other threads in between them. */
@Concurrent
abstract class LockFreeElements<E> extends LinkedElements<E> {
    @Override
    boolean offerAt(E item, boolean end) {
        link(Require.nonNull(item), end);
        return true;
    }

    final boolean appendAtOnce(Collection<? extends E> items) {
        E[] added = checked(items);
        Vm.switchPoint();
        linkAll(added);
        return added.length > 0;
    }

    private Node<E> stepFrom(Node<E> node, boolean start) {
        Vm.switchPoint();
        return after(node, start);
    }

    @Override
    public boolean isEmpty() {
        return length == 0;
    }

    /**
     * Java counts node by node. The same answers come from fewer steps: one for the first node, one for all
     * that then follow it, and one more whenever others have been added since.
     */
    @Override
    public int size() {
        if (length == 0) {
            return 0;
        }
        int count = 1;
        for (Node<E> node = stepFrom(head, FRONT); node != null; node = stepFrom(tail, FRONT)) {
            count += countFrom(node);
        }
        return count;
    }

    /** Walks both ways, so that it is quick near either end. */
    private int countFrom(Node<E> node) {
        Node<E> earlier = node.previous;
        Node<E> later = node.next;
        int steps = 0;
        for (; earlier != null && later != null; steps++) {
            earlier = earlier.previous;
            later = later.next;
        }
        return later == null ? steps + 1 : length - steps;
    }

    @Override
    public boolean contains(Object item) {
        Node<E> node = item == null ? null : head;
        while (node != null && !node.matches(item)) {
            node = stepFrom(node, FRONT);
        }
        return node != null;
    }

    @Override
    final boolean removeFrom(boolean end, Object item) {
        for (Node<E> node = item == null ? null : nodeAt(end); node != null; node = stepFrom(node, end)) {
            if (node.matches(item) && tryUnlink(node)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryUnlink(Node<E> node) {
        Vm.switchPoint();
        if (node.removed) {
            return false;
        }
        unlink(node);
        return true;
    }

    @Override
    final boolean removeWhere(Predicate<? super E> unwanted) {
        boolean changed = false;
        Walk walk = new Walk();
        for (Node<E> node; (node = walk.next()) != null; ) {
            changed |= unwanted.test(node.get()) && tryUnlink(node);
        }
        return changed;
    }

    @Override
    public void clear() {
        while (length > 0) {
            unlinkAt(FRONT);
            if (length > 0) {
                Vm.switchPoint();
            }
        }
    }

    @Override
    public Object[] toArray() {
        Object[] items = new Object[length];
        int count = 0;
        for (Node<E> node = head; node != null; node = stepFrom(node, FRONT)) {
            if (count == items.length) {
                items = Element.resized(items, 2 * count);
            }
            items[count++] = node.get();
        }
        return count == items.length ? items : Element.resized(items, count);
    }

    @Untracked
    @Override
    public void forEach(Consumer<? super E> action) {
        Require.nonNull(action);
        Walk walk = new Walk();
        for (Node<E> node; (node = walk.next()) != null; ) {
            action.accept(node.get());
        }
    }

    @Untracked
    @Override
    public Spliterator<E> spliterator() {
        Walk walk = new Walk();
        return new BatchSpliterator<E>(Long.MAX_VALUE, TRAITS) {
            @Untracked
            @Override
            public boolean tryAdvance(Consumer<? super E> action) {
                Require.nonNull(action);
                Node<E> node = walk.next();
                if (node != null) {
                    action.accept(node.get());
                }
                return node != null;
            }
        };
    }

    /** Whether a traversal goes on to what was added while the program worked on the last element. */
    boolean looksAgain() {
        return false;
    }

    /** Unlike an iterator, it reads no element in advance. */
    private final class Walk {
        private Node<E> reached;
        private boolean isOver;

        Node<E> next() {
            if (isOver) {
                return null;
            }
            reached = stepFrom(reached, FRONT);
            isOver = reached == null || !looksAgain() && reached.next == null;
            return reached;
        }
    }
}
