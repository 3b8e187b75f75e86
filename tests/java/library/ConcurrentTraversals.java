// Iterators and spliterators of the concurrent collections at their edges, and null arguments.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class ConcurrentTraversals {
    public static void main(String[] args) {
        List<Supplier<Collection<Integer>>> kinds = List.of(
                () -> new ArrayBlockingQueue<>(200), LinkedBlockingQueue::new, LinkedBlockingDeque::new,
                PriorityBlockingQueue::new, LinkedTransferQueue::new, ConcurrentLinkedQueue::new,
                ConcurrentLinkedDeque::new, CopyOnWriteArrayList::new, CopyOnWriteArraySet::new,
                () -> new CopyOnWriteArrayList<Integer>().subList(0, 0), ConcurrentHashMap::newKeySet,
                ConcurrentSkipListSet::new);
        for (Supplier<Collection<Integer>> kind : kinds) {
            System.out.println(refusals(kind.get()) + " " + refusals(filled(kind.get(), 2)));
            show(lateAddition(kind.get()), afterTheEnd(filled(kind.get(), 1)), clearedOnTheWay(filled(kind.get(), 5)),
                    inParts(filled(kind.get(), 150)), removeLast(filled(kind.get(), 3)), addedDuring(kind.get()));
        }
        System.out.println(refusals(new SynchronousQueue<>()) + " " + refusals(new DelayQueue<>()));
        System.out.println(refusals(new ConcurrentHashMap<>().values()) + refusals(new ConcurrentHashMap<>().entrySet())
                + refusals(new ConcurrentSkipListMap<>().values()) + refusals(new ConcurrentSkipListMap<>().entrySet()));

        class Names extends CopyOnWriteArrayList<String> {}
        class Index extends ConcurrentSkipListMap<String, String> {}
        class Words extends ConcurrentSkipListSet<String> {}
        show(new Names().clone() instanceof Names, new Index().clone() instanceof Index,
                new Words().clone() instanceof Words, (Object) new Names() instanceof AbstractList);
    }

    static Collection<Integer> filled(Collection<Integer> items, int count) {
        for (int item = 0; item < count; item++) items.add(item);
        return items;
    }

    /** The first letter of each exception. */
    static <E> String refusals(Collection<E> items) {
        List<Runnable> calls = List.of(
                () -> items.addAll(null), () -> items.containsAll(null), () -> items.retainAll(null),
                () -> items.removeAll(null), () -> items.removeIf(null), () -> items.forEach(null),
                () -> items.iterator().forEachRemaining(null), () -> items.spliterator().forEachRemaining(null),
                () -> items.toArray((Object[]) null), () -> items.toArray(new String[9]),
                () -> items.iterator().remove(), () -> items.iterator().next(),
                () -> items.spliterator().getComparator(), () -> items.contains(null), () -> items.remove(null),
                () -> items.addAll(items));
        StringBuilder letters = new StringBuilder();
        for (Runnable call : calls) {
            try {
                call.run();
                letters.append('-');
            } catch (RuntimeException refusal) {
                letters.append(refusal.getClass().getSimpleName(), 0, 2);
            }
        }
        return letters.toString();
    }

    static List<Integer> rest(Spliterator<Integer> part) {
        List<Integer> seen = new ArrayList<>();
        part.forEachRemaining(seen::add);
        return seen;
    }

    static Object lateAddition(Collection<Integer> items) {
        Spliterator<Integer> early = items.spliterator();
        items.add(7);
        return rest(early);
    }

    static Object afterTheEnd(Collection<Integer> items) {
        Spliterator<Integer> spent = items.spliterator();
        while (spent.tryAdvance(item -> {})) {}
        items.add(7);
        return rest(spent);
    }

    static Object clearedOnTheWay(Collection<Integer> items) {
        Iterator<Integer> cursor = items.iterator();
        Spliterator<Integer> part = items.spliterator();
        part.tryAdvance(item -> cursor.next());
        items.clear();
        List<Integer> seen = new ArrayList<>();
        cursor.forEachRemaining(seen::add);
        return seen + " " + (rest(part).size() <= 1);
    }

    static Object inParts(Collection<Integer> items) {
        Spliterator<Integer> later = items.spliterator(), earlier = later.trySplit();
        List<Integer> seen = earlier == null ? new ArrayList<>() : rest(earlier);
        seen.addAll(rest(later));
        return seen.equals(new ArrayList<>(items)) + " " + items.parallelStream().mapToInt(item -> item).sum() + " "
                + items.removeIf(item -> item % 70 > 0) + items;
    }

    static Object removeLast(Collection<Integer> items) {
        Iterator<Integer> cursor = items.iterator();
        while (cursor.hasNext()) cursor.next();
        if (!(items instanceof List || items instanceof CopyOnWriteArraySet)) cursor.remove();
        return items;
    }

    static Object addedDuring(Collection<Integer> items) {
        if (items instanceof ArrayBlockingQueue || items instanceof PriorityBlockingQueue) return "under a lock";
        filled(items, 2).stream().forEach(item -> {
            if (item < 6) items.add(item + 2);
        });
        return items;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
