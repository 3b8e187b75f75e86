// ArrayDeque at both ends, across growth, and under iterators.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilArrayDeque {
    public static void main(String[] args) {
        ArrayDeque<Integer> deque = new ArrayDeque<>(2);
        show(() -> deque.poll() + " " + deque.peekLast() + " " + deque.remove(null) + " " + deque.contains(null));
        show(() -> deque.pop());
        show(() -> deque.getLast());
        show(() -> deque.add(null));
        Random random = new Random(2);
        int digest = 0;
        for (int step = 0; step < 500; step++) {
            int value = random.nextInt(30);
            switch (random.nextInt(9)) {
                case 0, 1 -> deque.push(value);
                case 2, 3, 4 -> deque.offer(value);
                case 5 -> digest += Objects.hash(deque.pollFirst(), deque.pollLast());
                case 6 -> deque.removeLastOccurrence(value);
                case 7 -> deque.remove(value);
                default -> deque.removeIf(n -> n == value);
            }
            digest = 31 * digest + Arrays.hashCode(deque.toArray());
        }
        System.out.println(digest + " " + deque.clone() + " " + deque.descendingIterator().next());
        Deque<String> words = new ArrayDeque<>();
        Collections.addAll(words, "a", "b", "c");
        attempt(() -> { for (String w : words) words.addLast(w); });
        attempt(() -> words.forEach(w -> words.add("z")));
        show(() -> words);
        attempt(() -> { for (String w : words) words.pollLast(); });
        attempt(() -> words.iterator().remove());
        show(() -> words);
        show(() -> Collections.asLifoQueue(words).add("top") + " " + words);
    }

    static void show(Supplier<Object> question) {
        try {
            System.out.println(question.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }

    static void attempt(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }
}
