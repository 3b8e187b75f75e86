// Sorting races with a read.
// racevm run => race ArrayList
import java.util.*;

public class ArrayListSorted {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        Thread early = new Thread(() -> {
            list.get(0); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            Collections.sort(list, Collections.reverseOrder()); // <- race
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
