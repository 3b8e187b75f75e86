// ArrayList's operations, sublists, iterators and complaints.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilArrayList {
    public static void main(String[] args) {
        ArrayList<String> list = new ArrayList<>(List.of("b", "a", "c", "a"));
        show(() -> list.get(4));
        show(() -> list.get(-1));
        show(() -> list.set(9, "x"));
        show(() -> list.remove(4));
        show(() -> new ArrayList<String>(-1));
        attempt(() -> list.add(5, "x"));
        attempt(() -> list.addAll(-1, list));
        attempt(() -> list.listIterator(7));
        attempt(() -> list.iterator().remove());
        show(() -> list.subList(-1, 2));
        show(() -> list.subList(0, 9));
        show(() -> list.subList(2, 1));
        show(() -> list.subList(1, 3).get(2));
        show(() -> list.indexOf("a") + " " + list.lastIndexOf("a") + " " + list.indexOf(null) + " " + list.hashCode());
        show(() -> list.addAll(1, list) + " " + list);
        show(() -> list.removeAll(Set.of("b")) + " " + list);
        show(() -> list.clone().equals(list));
        show(() -> Arrays.toString(list.toArray(new String[8])));
        show(() -> list.toArray(String[]::new).length);
        attempt(() -> { for (String s : list) list.add(s); });
        attempt(() -> list.forEach(s -> list.remove(s)));
        attempt(() -> list.replaceAll(String::toUpperCase));
        attempt(() -> { for (String s : list) if (list.indexOf(s) == list.size() - 2) list.remove(s); });
        attempt(() -> list.sort(Comparator.reverseOrder()));
        attempt(() -> list.trimToSize());
        attempt(() -> list.ensureCapacity(40));
        List<String> middle = list.subList(1, 4);
        show(() -> middle.add("m") + " " + middle + list);
        show(() -> middle.subList(0, 2).remove(1) + middle + list);
        attempt(() -> middle.sort(null));
        attempt(() -> middle.add(9, "x"));
        attempt(() -> middle.subList(1, 2).clear());
        show(() -> middle + " " + list);
        show(() -> list.add(null) + " " + list);
        show(() -> middle.size());
        show(() -> list.removeIf(s -> s == null) + " " + list);
        show(() -> new ArrayList<String>().iterator().next());
        List<Object> self = new ArrayList<>();
        self.add(self);
        show(() -> self);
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
