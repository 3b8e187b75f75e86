// Where a hash map is coarser than Java's, a check says so.
// racevm check --strategy exhaustive -- search => unproved parallel-search
// racevm check --strategy exhaustive -- grow => unproved growing-map
import java.util.*;
import java.util.concurrent.*;

public class CoarserMaps {
    public static void main(String[] args) {
        if (args[0].equals("search")) {
            ConcurrentHashMap<Integer, Integer> small = new ConcurrentHashMap<>(2);
            small.put(0, 0);
            small.put(3, 3);
            small.searchKeys(2, key -> key);
        } else {
            // One more key makes the 64 bins grow, and the first of them is empty.
            Map<Integer, Integer> full = new ConcurrentHashMap<>(40);
            for (int key = 1; key < 48; key++) full.put(key, key);
            new Thread(() -> full.put(48, 48)).start();
            full.containsValue(1);
        }
    }
}
