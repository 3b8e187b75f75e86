// A race inside a LinkedHashSet is named after it.
// racevm run => race LinkedHashSet
import java.util.*;

public class LinkedHashSetUnguarded {
    public static void main(String[] args) throws InterruptedException {
        Set<Integer> shared = new LinkedHashSet<>();
        Thread early = new Thread(() -> {
            shared.add(1); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            shared.toString(); // <- race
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
