// A race through a sublist is named after the list.
// racevm run => race ArrayList
import java.util.*;

public class ArrayListSubList {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        List<Integer> part = list.subList(1, 3).subList(0, 1);
        Thread early = new Thread(() -> {
            list.get(0); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            part.clear(); // <- race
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
