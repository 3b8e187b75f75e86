// A queue under one lock does not race.
// racevm run => clean
import java.util.*;

public class LinkedListLocked {
    public static void main(String[] args) throws InterruptedException {
        Queue<Integer> queue = new LinkedList<>(List.of(1));
        Thread early = new Thread(() -> {
            synchronized (queue) { queue.add(2); }
        });
        Thread late = new Thread(() -> {
            nap();
            synchronized (queue) { queue.poll(); }
        });
        early.start();
        late.start();
        early.join();
        late.join();
        System.out.println(queue);
    }

    static void nap() {
        try {
            Thread.sleep(20);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
