// A race inside a HashSet is named after it.
// racevm run => race HashSet
import java.util.*;

public class HashSetUnguarded {
    public static void main(String[] args) throws InterruptedException {
        Set<Integer> shared = new HashSet<>();
        Thread early = new Thread(() -> {
            shared.add(1); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            shared.contains(2); // <- race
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
