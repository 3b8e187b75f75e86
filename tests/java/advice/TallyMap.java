// A lookup and a `put` that relies on it.
// racevm check => race HashMap
// says: every use of `tally`
// says: `merge`
import java.util.*;

public class TallyMap {
    static final Map<String, Integer> tally = new HashMap<>();

    static void count(String word) {
        tally.put(word, tally.getOrDefault(word, 0) + 1);
    }

    public static void main(String[] args) {
        new Thread(() -> count("a")).start();
        count("a");
    }
}
