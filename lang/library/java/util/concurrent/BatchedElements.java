package java.util.concurrent;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import racevm.BatchSpliterator;
import racevm.Chance;
import racevm.Concurrent;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;

/**
 * What LinkedBlockingQueue and LinkedBlockingDeque share. Their traversals read a batch of elements at once,
 * and hold no lock while the program works on it.
 */
@Concurrent
abstract class BatchedElements<E> extends BlockingElements<E> {
    private static final int LONGEST_BATCH = 64;

    BatchedElements(int capacity, boolean hasTwoLocks) {
        super(capacity, false, hasTwoLocks);
    }

    /** A walk ends at a node that was removed from the far end, with others still before it. */
    @Override
    final Node<E> after(Node<E> node, boolean start) {
        Node<E> behind = node == null ? null : start == FRONT ? node.previous : node.next;
        boolean isDeadEnd = behind != null && (start == FRONT ? node.next : node.previous) == null;
        return isDeadEnd ? null : super.after(node, start);
    }

    @Override
    final boolean removeWhere(Predicate<? super E> unwanted) {
        boolean changed = false;
        for (Walk walk = new Walk(); !walk.isOver; ) {
            changed |= removeAmong(walk.next(LONGEST_BATCH), unwanted);
        }
        return changed;
    }

    @Untracked
    @Override
    public void forEach(Consumer<? super E> action) {
        new Walk().forEachRemaining(Require.nonNull(action));
    }

    @Override
    public Spliterator<E> spliterator() {
        return new Splitter(1);
    }

    /** Java's streams take batches, except those that may stop early. */
    @Override
    public Stream<E> stream() {
        return new Stream<E>(new Splitter(LONGEST_BATCH));
    }

    private final class Walk {
        Node<E> reached;
        boolean isOver;

        Node<E>[] next(int most) {
            Vm.switchPoint();
            awaitAccess();
            Node<E>[] nodes = nodesFrom(isOver ? null : after(reached, FRONT), most);
            reached = nodes.length == 0 ? null : nodes[nodes.length - 1];
            isOver = reached == null || reached.next == null;
            return nodes;
        }

        void forEachRemaining(Consumer<? super E> action) {
            while (!isOver) {
                for (Node<E> node : next(LONGEST_BATCH)) {
                    action.accept(node.get());
                }
            }
        }
    }

    /**
     * A stream cannot tell it whether it may stop early. So where a batch is out of date, a check also tries
     * what a walk from node to node would have seen.
     */
    private final class Splitter extends BatchSpliterator<E> {
        private final Walk walk = new Walk();
        private final int batchLength;
        private Node<E>[] batch = nodesFrom(null, 0);
        private int index;

        Splitter(int batchLength) {
            super(BatchedElements.this.length, TRAITS);
            this.batchLength = batchLength;
        }

        private Node<E> next() {
            while (true) {
                if (index > 0 && batch.length > 1) {
                    Vm.switchPoint();
                }
                if (index < batch.length) {
                    Node<E> node = batch[index++];
                    if (index == 1 || !node.removed || !Chance.unlikely()) {
                        return node;
                    }
                } else if (walk.isOver && !(batch.length > 1 && hasGrown() && Chance.unlikely())) {
                    return null;
                } else {
                    walk.isOver = false;
                    batch = walk.next(batchLength);
                    index = 0;
                }
            }
        }

        private boolean hasGrown() {
            return after(walk.reached, FRONT) != null;
        }

        @Untracked
        @Override
        public boolean tryAdvance(Consumer<? super E> action) {
            Require.nonNull(action);
            Node<E> node = next();
            if (node != null) {
                action.accept(node.get());
            }
            return node != null;
        }

        @Untracked
        @Override
        public void forEachRemaining(Consumer<? super E> action) {
            Require.nonNull(action);
            while (index < batch.length) {
                tryAdvance(action);
            }
            walk.forEachRemaining(action);
        }
    }
}
