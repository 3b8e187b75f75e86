// The loop holds its lock.
// racevm check --strategy exhaustive => exhausted
import java.util.*;

public class IndexedLoopMended {
    public static void main(String[] args) {
        List<String> names = Collections.synchronizedList(new ArrayList<>(List.of("ada")));
        new Thread(() -> names.clear()).start();
        synchronized (names) { for (int i = 0; i < names.size(); i++) names.get(i); }
    }
}
