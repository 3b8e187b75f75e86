// A race inside a PriorityQueue is named after it.
// racevm run => race PriorityQueue
import java.util.*;

public class PriorityQueueUnguarded {
    public static void main(String[] args) throws InterruptedException {
        Queue<Integer> shared = new PriorityQueue<>();
        Thread early = new Thread(() -> {
            shared.add(1); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            shared.add(2); // <- race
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
