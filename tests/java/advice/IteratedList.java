// A loop over a synchronised list, without its lock.
// racevm check => race ArrayList
// says: `synchronized (names)`
// says: in Collection.add, holding the lock of List#1
// says: in Iterator.
import java.util.*;

public class IteratedList {
    public static void main(String[] args) {
        List<String> names = Collections.synchronizedList(new ArrayList<>(List.of("ada")));
        new Thread(() -> names.add("bob")).start();
        for (String name : names) System.out.println(name);
    }
}
