// A Vector's iterator locks each call, so there is no race, but an exception.
// racevm check => exception java.util.ConcurrentModificationException
// says: `names` was changed during the iteration
// says: Hold one lock around the whole loop
import java.util.*;

public class IteratedVector {
    public static void main(String[] args) {
        List<String> names = new Vector<>(List.of("ada"));
        new Thread(() -> names.add("bob")).start();
        for (String name : names) System.out.println(name);
    }
}
