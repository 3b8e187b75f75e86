package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.SortedSet;
import racevm.Concurrent;
import racevm.Require;
import racevm.Untracked;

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
        for (Object item : items.toArray()) {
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
}
