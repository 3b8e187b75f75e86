package java.util;

import java.util.function.UnaryOperator;
import racevm.Mark;
import racevm.Newer;

/** A sequence of elements, reached by index. */
@Mark.Container
public interface List<E> extends SequencedCollection<E> {
    @Mark.LooksAtKey E get(int index);
    int indexOf(Object item);
    int lastIndexOf(Object item);
    ListIterator<E> listIterator();
    ListIterator<E> listIterator(int index);
    List<E> subList(int from, int to);

    @Mark.SetsKey E set(int index, E item);
    void add(int index, E item);
    boolean addAll(int index, Collection<? extends E> items);
    E remove(int index);

    default void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        for (ListIterator<E> cursor = listIterator(); cursor.hasNext(); ) cursor.set(operator.apply(cursor.next()));
    }

    default void sort(Comparator<? super E> order) {
        Object[] items = toArray();
        ObjectSort.sort(items, 0, items.length, order);
        ListAlgorithms.overwrite(this, items);
    }

    default Spliterator<E> spliterator() {
        if (this instanceof RandomAccess) return new ListSpliterator<E>(this);
        return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    @Newer default List<E> reversed() { return ReversedList.over(this); }
    @Newer default void addFirst(E item) { add(0, item); }
    @Newer default void addLast(E item) { add(item); }
    @Newer default E getFirst() { return get(ListAlgorithms.endIndex(this, false)); }
    @Newer default E getLast() { return get(ListAlgorithms.endIndex(this, true)); }
    @Newer default E removeFirst() { return remove(ListAlgorithms.endIndex(this, false)); }
    @Newer default E removeLast() { return remove(ListAlgorithms.endIndex(this, true)); }

    static <E> List<E> of() { return new ImmutableList<E>(new Object[] {}); }
    static <E> List<E> of(E a) { return new ImmutableList<E>(new Object[] {a}); }
    static <E> List<E> of(E a, E b) { return new ImmutableList<E>(new Object[] {a, b}); }
    static <E> List<E> of(E a, E b, E c) { return new ImmutableList<E>(new Object[] {a, b, c}); }
    static <E> List<E> of(E a, E b, E c, E d) { return new ImmutableList<E>(new Object[] {a, b, c, d}); }
    static <E> List<E> of(E a, E b, E c, E d, E e) { return new ImmutableList<E>(new Object[] {a, b, c, d, e}); }
    static <E> List<E> of(E a, E b, E c, E d, E e, E f) {
        return new ImmutableList<E>(new Object[] {a, b, c, d, e, f});
    }
    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g) {
        return new ImmutableList<E>(new Object[] {a, b, c, d, e, f, g});
    }
    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h) {
        return new ImmutableList<E>(new Object[] {a, b, c, d, e, f, g, h});
    }
    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i) {
        return new ImmutableList<E>(new Object[] {a, b, c, d, e, f, g, h, i});
    }
    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i, E j) {
        return new ImmutableList<E>(new Object[] {a, b, c, d, e, f, g, h, i, j});
    }

    @SafeVarargs
    static <E> List<E> of(E... items) { return new ImmutableList<E>(items); }

    static <E> List<E> copyOf(Collection<? extends E> items) {
        return items instanceof ImmutableList ? (List<E>) items : new ImmutableList<E>(items.toArray());
    }
}
