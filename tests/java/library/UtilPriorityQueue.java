// PriorityQueue keeps the heap that Java keeps, ties and removals included.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilPriorityQueue {
    public static void main(String[] args) {
        PriorityQueue<Integer> queue = new PriorityQueue<>(Comparator.comparingInt(n -> n / 4));
        show(() -> queue.peek() + " " + queue.poll());
        show(() -> queue.remove());
        show(() -> queue.add(null));
        show(() -> new PriorityQueue<Integer>(0));
        show(() -> new PriorityQueue<Object>().add(new Object()));
        show(() -> new PriorityQueue<>(List.of(9, 4, 7, 1, 8, 2, 2)));
        Random random = new Random(3);
        int digest = 0;
        for (int step = 0; step < 500; step++) {
            int value = random.nextInt(100);
            switch (random.nextInt(12)) {
                case 0, 1 -> queue.poll();
                case 2 -> queue.remove(value);
                case 3 -> queue.removeIf(n -> n % 50 == value);
                case 4 -> {
                    for (Iterator<Integer> cursor = queue.iterator(); cursor.hasNext(); ) {
                        digest = 31 * digest + cursor.next();
                        if (random.nextInt(12) == 0) cursor.remove();
                    }
                }
                default -> queue.offer(value);
            }
            digest = 31 * digest + Arrays.hashCode(queue.toArray());
        }
        System.out.println(digest + " " + new PriorityQueue<>(queue));
        attempt(() -> { for (int n : queue) queue.add(n); });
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
