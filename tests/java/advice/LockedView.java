// The loop locks a view of the map, and not the map.
// racevm check => race HashMap
// says: inside `synchronized (ages)`
import java.util.*;

public class LockedView {
    public static void main(String[] args) {
        Map<String, Integer> ages = Collections.synchronizedMap(new HashMap<>());
        Set<String> names = ages.keySet();
        new Thread(() -> ages.put("ada", 36)).start();
        synchronized (names) {
            for (String name : names) System.out.println(name);
        }
    }
}
