package java.util;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** Algorithms on collections, and wrappers around them. */
public class Collections {
    public static final List EMPTY_LIST = new FixedCollections.EmptyList<Object>();
    public static final Set EMPTY_SET = new FixedCollections.TinySet<Object>(0, null);
    public static final Map EMPTY_MAP = new FixedCollections.TinyMap<Object, Object>(null);

    private Collections() {}

    // Order

    public static <T extends Comparable<? super T>> void sort(List<T> list) { list.sort(null); }

    public static <T> void sort(List<T> list, Comparator<? super T> order) { list.sort(order); }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return search(list, key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        return search(list, key, order);
    }

    private static int search(List<?> list, Object key, Comparator<?> order) {
        int size = list.size();
        return Ranges.bisect(size, 0, size, i -> ObjectSort.compare(order, list.get(i), key));
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> items) {
        return (T) extreme(items, null, false);
    }

    public static <T> T min(Collection<? extends T> items, Comparator<? super T> order) {
        return (T) extreme(items, order, false);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> items) {
        return (T) extreme(items, null, true);
    }

    public static <T> T max(Collection<? extends T> items, Comparator<? super T> order) {
        return (T) extreme(items, order, true);
    }

    private static Object extreme(Collection<?> items, Comparator<?> order, boolean greatest) {
        Iterator<?> cursor = items.iterator();
        Object best = cursor.next();
        while (cursor.hasNext()) {
            Object item = cursor.next();
            int sign = ObjectSort.compare(order, item, best);
            if (greatest ? sign > 0 : sign < 0) best = item;
        }
        return best;
    }

    public static <T> Comparator<T> reverseOrder() { return (a, b) -> ObjectSort.compare(null, b, a); }

    public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
        return (a, b) -> ObjectSort.compare(order, b, a);
    }

    // Rearranging

    public static void swap(List<?> list, int i, int j) { ListAlgorithms.swap(list, i, j); }

    public static void reverse(List<?> list) {
        ListAlgorithms.rearrange(list, items -> ListAlgorithms.reverse(items, 0, items.size()));
    }

    public static void rotate(List<?> list, int distance) {
        ListAlgorithms.rearrange(list, items -> ListAlgorithms.rotate(items, distance));
    }

    public static void shuffle(List<?> list) { shuffle(list, new Random()); }

    public static void shuffle(List<?> list, Random random) { shuffle(list, (RandomGenerator) random); }

    public static void shuffle(List<?> list, RandomGenerator random) {
        ListAlgorithms.rearrange(list, items -> ListAlgorithms.shuffle(items, random));
    }

    public static <T> void fill(List<? super T> list, T item) {
        ListAlgorithms.overwrite(list, nCopies(list.size(), item).toArray());
    }

    public static <T> void copy(List<? super T> target, List<? extends T> source) {
        if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
        ListAlgorithms.overwrite(target, source.toArray());
    }

    public static <T> boolean replaceAll(List<T> list, T old, T replacement) {
        Object[] items = list.toArray();
        boolean found = false, walks = ListAlgorithms.isSlowToIndex(list);
        for (int i = 0; i < items.length; i++) {
            if (!Objects.equals(old, items[i])) continue;
            items[i] = replacement;
            if (!walks) list.set(i, replacement);
            found = true;
        }
        if (found && walks) ListAlgorithms.overwrite(list, items);
        return found;
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> target, T... items) {
        boolean changed = false;
        for (T item : items) changed |= target.add(item);
        return changed;
    }

    // Searching

    public static int indexOfSubList(List<?> list, List<?> part) { return ListAlgorithms.find(list, part, false); }

    public static int lastIndexOfSubList(List<?> list, List<?> part) { return ListAlgorithms.find(list, part, true); }

    public static int frequency(Collection<?> items, Object wanted) {
        int count = 0;
        for (Object item : items) {
            if (Objects.equals(wanted, item)) count++;
        }
        return count;
    }

    public static boolean disjoint(Collection<?> a, Collection<?> b) {
        Objects.requireNonNull(a);
        Objects.requireNonNull(b);
        Collection<?> walked = a instanceof Set ? b : a, asked = a instanceof Set ? a : b;
        for (Object item : walked) {
            if (asked.contains(item)) return false;
        }
        return true;
    }

    // Fixed collections

    public static final <T> List<T> emptyList() { return (List<T>) EMPTY_LIST; }

    public static final <T> Set<T> emptySet() { return (Set<T>) EMPTY_SET; }

    public static final <K, V> Map<K, V> emptyMap() { return (Map<K, V>) EMPTY_MAP; }

    public static <E> SortedSet<E> emptySortedSet() { return Collections.<E>emptyNavigableSet(); }

    public static <E> NavigableSet<E> emptyNavigableSet() { return new UnmodifiableNavigableSet<E>(new TreeSet<E>()); }

    public static final <K, V> SortedMap<K, V> emptySortedMap() { return Collections.<K, V>emptyNavigableMap(); }

    public static final <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return new UnmodifiableNavigableMap<K, V>(new TreeMap<K, V>());
    }

    public static <T> Iterator<T> emptyIterator() { return Collections.<T>emptyList().iterator(); }

    public static <T> ListIterator<T> emptyListIterator() { return Collections.<T>emptyList().listIterator(); }

    public static <T> Enumeration<T> emptyEnumeration() { return enumeration(Collections.<T>emptyList()); }

    public static <T> List<T> singletonList(T item) { return new FixedCollections.Copies<T>(1, item); }

    public static <T> Set<T> singleton(T item) { return new FixedCollections.TinySet<T>(1, item); }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        return new FixedCollections.TinyMap<K, V>(new AbstractMap.SimpleImmutableEntry<K, V>(key, value));
    }

    public static <T> List<T> nCopies(int count, T item) {
        if (count < 0) throw new IllegalArgumentException("List length = " + count);
        return new FixedCollections.Copies<T>(count, item);
    }

    // Unmodifiable views

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> items) {
        return new UnmodifiableCollection<T>((Collection<T>) items);
    }

    public static <T> List<T> unmodifiableList(List<? extends T> list) { return UnmodifiableList.over((List<T>) list); }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> set) { return new UnmodifiableSet<T>((Set<T>) set); }

    public static <T> SequencedCollection<T> unmodifiableSequencedCollection(SequencedCollection<? extends T> items) {
        return Sequences.unmodifiable((SequencedCollection<T>) items);
    }

    public static <T> SequencedSet<T> unmodifiableSequencedSet(SequencedSet<? extends T> set) {
        return Sequences.unmodifiableSet((SequencedSet<T>) set);
    }

    public static <K, V> SequencedMap<K, V> unmodifiableSequencedMap(SequencedMap<? extends K, ? extends V> map) {
        return new UnmodifiableSequencedMap<K, V>((SequencedMap<K, V>) map);
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> set) { return new UnmodifiableSortedSet<T>(set); }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> set) {
        return new UnmodifiableNavigableSet<T>(set);
    }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> map) {
        return new UnmodifiableMap<K, V>((Map<K, V>) map);
    }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> map) {
        return new UnmodifiableSortedMap<K, V>((SortedMap<K, V>) map);
    }

    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, ? extends V> map) {
        return new UnmodifiableNavigableMap<K, V>((NavigableMap<K, V>) map);
    }

    // Synchronized views

    public static <T> Collection<T> synchronizedCollection(Collection<T> items) {
        return new SynchronizedCollection<T>(items, null);
    }

    public static <T> List<T> synchronizedList(List<T> list) { return SynchronizedList.over(list, null); }

    public static <T> Set<T> synchronizedSet(Set<T> set) { return new SynchronizedSet<T>(set, null); }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> set) {
        return new SynchronizedSortedSet<T>(set, null);
    }

    public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> set) {
        return new SynchronizedNavigableSet<T>(set, null);
    }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> map) { return new SynchronizedMap<K, V>(map, null); }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> map) {
        return new SynchronizedSortedMap<K, V>(map, null);
    }

    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> map) {
        return new SynchronizedNavigableMap<K, V>(map, null);
    }

    // Adapters

    public static <T> Enumeration<T> enumeration(Collection<T> items) {
        Iterator<T> cursor = items.iterator();
        return new Enumeration<T>() {
            public boolean hasMoreElements() { return cursor.hasNext(); }

            public T nextElement() { return cursor.next(); }
        };
    }

    public static <T> ArrayList<T> list(Enumeration<T> items) {
        ArrayList<T> list = new ArrayList<T>();
        while (items.hasMoreElements()) list.add(items.nextElement());
        return list;
    }

    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
        return new MapViews.Keys<E, Boolean>(map) {
            public boolean add(E item) { return map.put(item, Boolean.TRUE) == null; }

            public boolean remove(Object item) { return map.remove(item) != null; }

            public Iterator<E> iterator() { return map.keySet().iterator(); }

            public Spliterator<E> spliterator() { return map.keySet().spliterator(); }

            // These go to the map's own key set in one call, which a synchronized map guards.

            public Object[] toArray() { return map.keySet().toArray(); }

            public void forEach(Consumer<? super E> action) { map.keySet().forEach(action); }

            public boolean removeIf(Predicate<? super E> unwanted) { return map.keySet().removeIf(unwanted); }

            public boolean removeAll(Collection<?> items) { return map.keySet().removeAll(items); }

            public boolean retainAll(Collection<?> items) { return map.keySet().retainAll(items); }

            public boolean containsAll(Collection<?> items) { return map.keySet().containsAll(items); }

            public boolean equals(Object other) { return other == this || map.keySet().equals(other); }

            public int hashCode() { return map.keySet().hashCode(); }

            public String toString() { return map.keySet().toString(); }
        };
    }

    public static <E> SequencedSet<E> newSequencedSetFromMap(SequencedMap<E, Boolean> map) {
        if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
        return Sequences.setOf(map, Boolean.TRUE);
    }

    public static <T> Queue<T> asLifoQueue(Deque<T> deque) {
        Objects.requireNonNull(deque);
        return new AbstractQueue<T>() {
            public boolean offer(T item) { return deque.offerFirst(item); }

            public T poll() { return deque.pollFirst(); }

            public T peek() { return deque.peekFirst(); }

            public int size() { return deque.size(); }

            public Iterator<T> iterator() { return deque.iterator(); }

            public Spliterator<T> spliterator() { return deque.spliterator(); }
        };
    }
}
