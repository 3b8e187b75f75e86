// They are one call of a concurrent map.
// racevm check --strategy exhaustive => exhausted
import java.util.*;
import java.util.concurrent.*;

public class TallyMapMended {
    static final Map<String, Integer> tally = new ConcurrentHashMap<>();

    static void count(String word) {
        tally.merge(word, 1, Integer::sum);
    }

    public static void main(String[] args) {
        new Thread(() -> count("a")).start();
        count("a");
    }
}
