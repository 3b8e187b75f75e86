// The two ends and the reversed views of lists, deques, sets and maps.
// racevm run => clean
// oracle: 25
import java.util.*;
import java.util.function.Supplier;

public class UtilSequenced {
    static final List<Integer> NUMBERS = List.of(5, 3, 8, 1, 9, 2);

    static void show(Supplier<?>... steps) {
        StringJoiner line = new StringJoiner(" ");
        for (Supplier<?> step : steps) {
            try {
                line.add(String.valueOf(step.get()));
            } catch (RuntimeException e) {
                line.add(e.getClass().getSimpleName());
            }
        }
        System.out.println(line);
    }

    static Supplier<?> doing(Runnable action) {
        return () -> {
            action.run();
            return "done";
        };
    }

    static void exercise(SequencedCollection<Integer> items) {
        SequencedCollection<Integer> back = items.reversed();
        show(() -> back, back::getFirst, back::getLast, doing(() -> back.addFirst(4)), doing(() -> items.addFirst(8)),
                () -> back.add(6), back::removeLast, items::removeLast, () -> back.remove(8), back::reversed,
                () -> back.stream().toList(), doing(back::clear), items::getFirst, back::removeFirst);
    }

    static void exerciseList(List<Integer> list) {
        List<Integer> back = list.reversed();
        ListIterator<Integer> cursor = back.listIterator(2);
        show(cursor::next, doing(cursor::remove), doing(() -> cursor.add(7)), cursor::nextIndex, cursor::previous,
                () -> back.set(0, 3), () -> back.addAll(1, List.of(10, 11)), () -> back.indexOf(3), () -> list,
                () -> back.subList(1, 4), doing(() -> back.sort(null)), () -> list, () -> back.get(9), back::hashCode);
    }

    static void exerciseMap(SequencedMap<Integer, String> map) {
        SequencedMap<Integer, String> back = map.reversed();
        show(() -> back, back::firstEntry, map::lastEntry, () -> map.putFirst(1, "one"), () -> back.putFirst(4, "four"),
                back::pollLastEntry, () -> map.sequencedKeySet().reversed(), () -> back.sequencedValues().getLast(),
                () -> map.sequencedEntrySet().removeLast(), () -> map.firstEntry().setValue("x"), () -> map,
                () -> back.equals(map), doing(back::clear), map::pollFirstEntry);
    }

    static <M extends Map<Integer, String>> M filled(M map) {
        for (int number : NUMBERS) map.put(number, "n" + number);
        return map;
    }

    public static void main(String[] args) {
        exercise(new ArrayList<>(NUMBERS));
        exercise(new LinkedList<>(NUMBERS));
        exercise(new Vector<>(NUMBERS));
        exercise(new ArrayDeque<>(NUMBERS));
        exercise(new LinkedHashSet<>(NUMBERS));
        exercise(new TreeSet<>(NUMBERS));
        exercise(NUMBERS);
        exercise(Arrays.asList(1, 2, 3));
        exercise(Collections.synchronizedList(new ArrayList<>(NUMBERS)));
        exercise(Collections.unmodifiableSequencedSet(new LinkedHashSet<>(NUMBERS)));
        exercise(filled(new LinkedHashMap<>()).sequencedKeySet());
        exerciseList(new ArrayList<>(NUMBERS));
        exerciseList(new LinkedList<>(NUMBERS));
        exerciseMap(filled(new LinkedHashMap<>()));
        exerciseMap(filled(new LinkedHashMap<>(4, 0.75f, true)));
        exerciseMap(filled(new TreeMap<>()));
        exerciseMap(Collections.unmodifiableSequencedMap(filled(new LinkedHashMap<>())));
        show(() -> filled(HashMap.newHashMap(3)), () -> HashSet.newHashSet(-1));
    }
}
