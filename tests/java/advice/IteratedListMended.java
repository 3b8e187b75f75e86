// The loop holds it.
// racevm check --strategy exhaustive => exhausted
import java.util.*;

public class IteratedListMended {
    public static void main(String[] args) {
        List<String> names = Collections.synchronizedList(new ArrayList<>(List.of("ada")));
        new Thread(() -> names.add("bob")).start();
        synchronized (names) { for (String name : names) System.out.println(name); }
    }
}
