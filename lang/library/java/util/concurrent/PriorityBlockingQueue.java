package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import racevm.Concurrent;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;

@Concurrent
public class PriorityBlockingQueue<E> extends HeapQueue<E> implements BlockingQueue<E>, Serializable {
    public PriorityBlockingQueue() {
        super(null);
    }

    public PriorityBlockingQueue(int initialCapacity) {
        this(initialCapacity, null);
    }

    public PriorityBlockingQueue(int initialCapacity, Comparator<? super E> order) {
        super(order);
        Require.argument(initialCapacity > 0);
    }

    @SuppressWarnings("unchecked")
    public PriorityBlockingQueue(Collection<? extends E> items) {
        super(PriorityBlockingQueue.<E>orderOf(items));
        for (Object item : Contents.toArray(items)) {
            heap.append((E) Require.nonNull(item));
        }
        heap.arrange();
    }

    @SuppressWarnings("unchecked")
    private static <E> Comparator<? super E> orderOf(Collection<?> items) {
        if (items instanceof SortedSet) {
            return ((SortedSet<E>) items).comparator();
        }
        return items instanceof PriorityBlockingQueue ? ((PriorityBlockingQueue<E>) items).comparator() : null;
    }

    @Untracked
    public Comparator<? super E> comparator() {
        return heap.order;
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        Require.nonNull(action);
        guard.enter();
        try {
            for (Element<E> element : snapshot()) {
                action.accept(element.get());
            }
        } finally {
            guard.exit();
        }
    }

    @Override
    public boolean removeIf(Predicate<? super E> unwanted) {
        return removeWhere(Require.nonNull(unwanted));
    }

    @Override
    public boolean removeAll(Collection<?> items) {
        return removeWhere(Contents.<E>membership(items, true));
    }

    @Override
    public boolean retainAll(Collection<?> items) {
        return removeWhere(Contents.<E>membership(items, false));
    }

    private boolean removeWhere(Predicate<? super E> unwanted) {
        guard.enter();
        try {
            Element<E>[] elements = snapshot();
            boolean[] isUnwanted = new boolean[elements.length];
            boolean changed = false;
            for (int i = 0; i < elements.length; i++) {
                changed |= isUnwanted[i] = unwanted.test(elements[i].get());
                Vm.release(elements[i]);
            }
            if (changed) {
                heap.removeAll(isUnwanted);
            }
            return changed;
        } finally {
            guard.exit();
        }
    }

    @Untracked
    @Override
    public Spliterator<E> spliterator() {
        return Contents.lateSnapshot(this, Spliterator.NONNULL);
    }
}
