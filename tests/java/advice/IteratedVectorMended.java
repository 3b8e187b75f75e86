// The loop holds the lock.
// racevm check --strategy exhaustive => exhausted
import java.util.*;

public class IteratedVectorMended {
    public static void main(String[] args) {
        List<String> names = new Vector<>(List.of("ada"));
        new Thread(() -> names.add("bob")).start();
        synchronized (names) { for (String name : names) System.out.println(name); }
    }
}
