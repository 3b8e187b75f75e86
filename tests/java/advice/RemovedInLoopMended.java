// It goes over a copy.
// racevm check --strategy exhaustive => exhausted
import java.util.*;

public class RemovedInLoopMended {
    public static void main(String[] args) {
        List<String> names = new ArrayList<>(List.of("ada", "bob", "cy"));
        for (String name : List.copyOf(names)) names.remove(name);
    }
}
