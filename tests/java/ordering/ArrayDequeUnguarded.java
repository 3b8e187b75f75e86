// A race inside an ArrayDeque is named after it.
// racevm run => race ArrayDeque
import java.util.*;

public class ArrayDequeUnguarded {
    public static void main(String[] args) throws InterruptedException {
        Deque<Integer> shared = new ArrayDeque<>();
        Thread early = new Thread(() -> {
            shared.push(1); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            shared.peek(); // <- race
        });
        early.start();
        late.start();
        early.join();
        late.join();
    }

    static void nap() {
        try {
            Thread.sleep(20);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
