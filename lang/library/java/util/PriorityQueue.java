package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A binary heap with its least element at the root. Iteration and printing show the heap's array. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private final Comparator<? super E> order;
    private final Heap<E> heap = new Heap<E>();

    /** Nested, so that a race in the list is named after the queue. */
    private static final class Heap<E> extends ArrayList<E> {}

    public PriorityQueue() { order = null; }

    public PriorityQueue(int capacity) { this(capacity, null); }

    public PriorityQueue(Comparator<? super E> order) { this.order = order; }

    public PriorityQueue(int capacity, Comparator<? super E> order) {
        if (capacity < 1) throw new IllegalArgumentException();
        this.order = order;
    }

    public PriorityQueue(PriorityQueue<? extends E> source) { this((Collection<? extends E>) source); }

    public PriorityQueue(SortedSet<? extends E> source) { this((Collection<? extends E>) source); }

    public PriorityQueue(Collection<? extends E> source) {
        order = (Comparator<? super E>) orderOf(source);
        for (Object item : source.toArray()) heap.add((E) Objects.requireNonNull(item));
        restoreHeap();
    }

    private static Comparator<?> orderOf(Object source) {
        if (source instanceof SortedSet<?> set) return set.comparator();
        if (source instanceof PriorityQueue<?> queue) return queue.comparator();
        return null;
    }

    public Comparator<? super E> comparator() { return order; }

    public int size() { return heap.size(); }

    public boolean contains(Object item) { return heap.contains(item); }

    public Object[] toArray() { return heap.toArray(); }

    public void forEach(Consumer<? super E> action) { heap.forEach(action); }

    public E peek() { return heap.isEmpty() ? null : heap.get(0); }

    public boolean add(E item) { return offer(item); }

    public boolean offer(E item) {
        if (item == null) throw new NullPointerException();
        if (order == null) item = (E) (Comparable<?>) item;
        // The place is found before anything moves, so that a comparison that throws does no harm.
        int hole = heap.size(), rest = hole;
        while (rest > 0 && ObjectSort.compare(order, item, heap.get((rest - 1) / 2)) < 0) rest = (rest - 1) / 2;
        heap.add(item);
        for (; hole != rest; hole = (hole - 1) / 2) heap.set(hole, heap.get((hole - 1) / 2));
        heap.set(rest, item);
        return true;
    }

    public E poll() {
        if (heap.isEmpty()) return null;
        E least = heap.get(0);
        removeIndex(0);
        return least;
    }

    public boolean remove(Object item) {
        int index = heap.indexOf(item);
        if (index >= 0) removeIndex(index);
        return index >= 0;
    }

    public boolean removeIf(Predicate<? super E> unwanted) { return restoreHeapIf(heap.removeIf(unwanted)); }

    public boolean removeAll(Collection<?> items) { return restoreHeapIf(heap.removeAll(items)); }

    public boolean retainAll(Collection<?> items) { return restoreHeapIf(heap.retainAll(items)); }

    public void clear() { heap.clear(); }

    private boolean restoreHeapIf(boolean changed) {
        if (changed) restoreHeap();
        return changed;
    }

    private void restoreHeap() {
        for (int index = heap.size() / 2 - 1; index >= 0; index--) sink(index, heap.get(index));
    }

    /** Fills the hole with the last element, and returns the index at which that came to rest. */
    private int removeIndex(int index) {
        E last = heap.remove(heap.size() - 1);
        if (index >= heap.size()) return index;
        int rest = sink(index, last);
        return rest == index ? rise(index, last) : rest;
    }

    private int rise(int hole, E item) {
        while (hole > 0) {
            E parent = heap.get((hole - 1) / 2);
            if (ObjectSort.compare(order, item, parent) >= 0) break;
            heap.set(hole, parent);
            hole = (hole - 1) / 2;
        }
        heap.set(hole, item);
        return hole;
    }

    private int sink(int hole, E item) {
        int end = heap.size();
        for (int child = 2 * hole + 1; child < end; child = 2 * hole + 1) {
            if (child + 1 < end && ObjectSort.compare(order, heap.get(child), heap.get(child + 1)) > 0) child++;
            E lesser = heap.get(child);
            if (ObjectSort.compare(order, item, lesser) <= 0) break;
            heap.set(hole, lesser);
            hole = child;
        }
        heap.set(hole, item);
        return hole;
    }

    public Iterator<E> iterator() { return new Cursor(); }

    public final Spliterator<E> spliterator() { return Spliterators.spliterator(this, Spliterator.NONNULL); }

    private final class Cursor implements Iterator<E> {
        /** Elements that a removal lifted into the part already visited. They come last. */
        private final Heap<E> overtaken = new Heap<E>();
        private int position;
        private E current;
        private boolean currentWasOvertaken;
        private int version = heap.structureVersion();

        public boolean hasNext() { return position < heap.size() || !overtaken.isEmpty(); }

        public E next() {
            heap.expectVersion(version);
            if (!hasNext()) throw new NoSuchElementException();
            currentWasOvertaken = position >= heap.size();
            current = currentWasOvertaken ? overtaken.remove(0) : heap.get(position++);
            return current;
        }

        public void remove() {
            heap.expectVersion(version);
            if (current == null) throw new IllegalStateException();
            if (currentWasOvertaken) removeOvertaken();
            else removeVisited(position - 1);
            current = null;
            version = heap.structureVersion();
        }

        private void removeVisited(int index) {
            E last = heap.get(heap.size() - 1);
            if (removeIndex(index) < index) overtaken.add(last);
            else position = index;
        }

        private void removeOvertaken() {
            int index = 0;
            while (heap.get(index) != current) index++;
            removeIndex(index);
        }
    }
}
