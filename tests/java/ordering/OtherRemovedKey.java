// Removing a key from a concurrent map is not ordered before adding another.
// racevm run => race OtherRemovedKey.hashed OtherRemovedKey.sorted
import java.util.*;
import java.util.concurrent.*;

public class OtherRemovedKey {
    static int hashed, sorted;

    public static void main(String[] args) throws Exception {
        Map<Integer, String> hashMap = new ConcurrentHashMap<>(Map.of(0, "a"));
        Map<Integer, String> sortedMap = new ConcurrentSkipListMap<>(hashMap);
        new Thread(() -> {
            hashed = sorted = 1; // <- race
            hashMap.remove(0);
            sortedMap.remove(0);
        }).start();
        Thread.sleep(50);
        hashMap.put(1024, "b");
        sortedMap.put(1024, "b");
        int seen = hashed + sorted; // <- race
    }
}
