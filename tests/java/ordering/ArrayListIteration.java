// Iterating races with an add.
// racevm run => race ArrayList
import java.util.*;

public class ArrayListIteration {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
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
