// Hashtable's order, its enumerations and its refusal of null.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilHashtable {
    public static void main(String[] args) {
        Hashtable<String, Integer> table = new Hashtable<>();
        for (String word : List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine")) {
            table.put(word, word.length());
        }
        show(() -> table);
        show(() -> Collections.list(table.keys()));
        show(() -> Collections.list(table.elements()));
        show(() -> table.contains(5) + " " + table.hashCode());
        show(() -> table.put(null, 1));
        show(() -> table.put("x", null));
        show(() -> table.get(null));
        show(() -> table.contains(null));
        show(() -> new Hashtable<String, String>(-1));
        attempt(() -> { for (String key : table.keySet()) table.remove(key); });
        attempt(() -> table.values().removeIf(n -> n == 4));
        show(() -> table.entrySet());
        show(() -> table.equals(new HashMap<>(table)));
        attempt(() -> { for (Enumeration<String> e = table.keys(); e.hasMoreElements(); ) table.remove(e.nextElement()); });
        Dictionary<String, Integer> dictionary = table;
        show(() -> dictionary.isEmpty());
        show(() -> dictionary.keys().nextElement());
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
