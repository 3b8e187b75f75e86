// Both ends of LinkedBlockingDeque and ConcurrentLinkedDeque.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class ConcurrentDeques {
    static void exercise(Deque<String> deque) {
        deque.addLast("a");
        deque.push("b");
        deque.offerFirst("a");
        show(deque.toString(), deque.descendingIterator().next(), deque.removeLastOccurrence("a"), deque.toString());
        show(deque.peekLast(), deque.pop(), deque.pollLast(), deque.pollFirst(), deque.size());
        fails(() -> deque.getFirst());
        fails(() -> deque.addFirst(null));
    }

    public static void main(String[] args) throws Exception {
        exercise(new ConcurrentLinkedDeque<>());
        BlockingDeque<String> bounded = new LinkedBlockingDeque<>(3);
        exercise(bounded);
        bounded.putFirst("x");
        bounded.putLast("y");
        show(bounded.offerFirst("w", 1, TimeUnit.MILLISECONDS), bounded.offerLast("z"), bounded.takeLast(),
                bounded.takeFirst());
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
