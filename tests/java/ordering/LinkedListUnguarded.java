// A race inside a LinkedList is named after it.
// racevm run => race LinkedList
import java.util.*;

public class LinkedListUnguarded {
    public static void main(String[] args) throws InterruptedException {
        Queue<Integer> shared = new LinkedList<>();
        Thread early = new Thread(() -> {
            shared.add(1); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            shared.poll(); // <- race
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
