// The algorithms and fixed collections of Collections.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilCollections {
    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>(List.of(5, 3, 8, 1, 9, 3, 7));
        List<Integer> linked = new LinkedList<>(list);
        Collections.shuffle(list, new Random(42));
        Collections.shuffle(linked, new Random(42));
        show(() -> list + " " + linked);
        show(() -> Collections.min(list) + " " + Collections.max(list, Collections.reverseOrder()));
        Collections.sort(list);
        Collections.reverse(linked);
        Collections.swap(linked, 0, 6);
        show(() -> list + " " + linked);
        show(() -> Collections.binarySearch(list, 3) + " " + Collections.binarySearch(list, 6));
        show(() -> Collections.frequency(list, 3) + " " + Collections.disjoint(list, Set.of(2)));
        show(() -> Collections.max(new ArrayList<Integer>()));
        show(() -> Collections.indexOfSubList(list, List.of(3, 5)) + " " + Collections.lastIndexOfSubList(list, List.of(3)));
        show(() -> Collections.replaceAll(list, 3, 0) + " " + Collections.addAll(list, 1, 2) + list);
        attempt(() -> Collections.copy(linked, list));
        attempt(() -> Collections.copy(list, linked));
        attempt(() -> Collections.fill(linked, 4));
        show(() -> list + " " + linked);
        show(() -> Collections.nCopies(3, "x"));
        show(() -> Collections.nCopies(-1, "x"));
        show(() -> Collections.nCopies(3, "x").get(3));
        show(() -> Collections.emptyList().get(0));
        show(() -> Collections.emptyList().add(1));
        show(() -> Collections.emptyMap().put(1, 1));
        show(() -> Collections.emptySet() + " " + Collections.emptyMap() + Collections.emptyIterator().hasNext());
        show(() -> Collections.singleton(1) + " " + Collections.singletonList(null) + Collections.singletonMap("k", "v"));
        show(() -> Collections.singletonList(1).get(1));
        show(() -> Collections.singleton(1).remove(1));
        show(() -> Collections.singletonMap(1, 2).get(1));
        attempt(() -> Collections.emptyList().clear());
        attempt(() -> Collections.sort(Collections.<String>emptyList()));
        attempt(() -> Collections.emptyMap().clear());
        List<String> careless = Arrays.asList("bb", "a", "cc", "d", "eee", "f");
        careless.sort((a, b) -> a.length() > b.length() ? 1 : -1);
        show(() -> careless);
    }

    static void show(Supplier<Object> question) {
        try {
            System.out.println(question.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }

    static void attempt(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }
}
