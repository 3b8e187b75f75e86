// The loop itself changes the list, and no lock would help.
// racevm check => exception java.util.ConcurrentModificationException
// says: the loop itself has a call that changes it
import java.util.*;

public class RemovedInLoop {
    public static void main(String[] args) {
        List<String> names = new ArrayList<>(List.of("ada", "bob", "cy"));
        for (String name : names) names.remove(name);
    }
}
