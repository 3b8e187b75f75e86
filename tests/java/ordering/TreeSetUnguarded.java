// A race inside a TreeSet is named after it.
// racevm run => race TreeSet
import java.util.*;

public class TreeSetUnguarded {
    public static void main(String[] args) throws InterruptedException {
        SortedSet<Integer> shared = new TreeSet<>();
        Thread early = new Thread(() -> {
            shared.add(1); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            shared.headSet(5).size(); // <- race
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
