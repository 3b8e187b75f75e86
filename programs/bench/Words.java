// Counts and sorts words with the library's maps, lists and strings, and merges them in a shared map.
// racevm run -- 2 => clean
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

public class Words {
    static final int PER_PAGE = 2000;

    static List<String> vocabulary() {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < 500; i++) words.add(new StringBuilder("w").append(i * 7919).reverse().toString());
        return words;
    }

    public static void main(String[] args) throws Exception {
        int pages = Bench.scaled(100, args);
        List<String> vocabulary = vocabulary();
        Map<String, Integer> totals = new ConcurrentHashMap<>();
        Bench.inParallel(id -> {
            Random random = new Random(id);
            for (int page = 0; page < pages; page++) {
                Deque<String> text = new ArrayDeque<>();
                for (int i = 0; i < PER_PAGE; i++) text.add(vocabulary.get(random.nextInt(vocabulary.size())));
                Map<String, Integer> counts = new HashMap<>();
                for (String word : text) counts.put(word, counts.getOrDefault(word, 0) + 1);
                List<Map.Entry<String, Integer>> ranked = new ArrayList<>(counts.entrySet());
                ranked.sort((a, b) -> b.getValue() - a.getValue());
                for (Map.Entry<String, Integer> entry : ranked) totals.merge(entry.getKey(), entry.getValue(), Integer::sum);
            }
        });
        TreeMap<String, Integer> sorted = new TreeMap<>(totals);
        long total = 0;
        for (int count : sorted.values()) total += count;
        Bench.check(total == (long) Bench.THREADS * pages * PER_PAGE, sorted.firstEntry());
    }
}
