// It locks the map.
// racevm check --strategy exhaustive => exhausted
import java.util.*;

public class LockedViewMended {
    public static void main(String[] args) {
        Map<String, Integer> ages = Collections.synchronizedMap(new HashMap<>());
        Set<String> names = ages.keySet();
        new Thread(() -> ages.put("ada", 36)).start();
        synchronized (ages) {
            for (String name : names) System.out.println(name);
        }
    }
}
