// Iterating over a synchronized list without its monitor races.
// racevm run => race ArrayList
import java.util.*;

public class SynchronizedListIteration {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = Collections.synchronizedList(new ArrayList<>(List.of(1, 2, 3)));
        Thread early = new Thread(() -> {
            for (int n : list) Objects.hash(n); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            list.add(4); // <- race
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
