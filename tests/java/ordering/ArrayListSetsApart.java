// Setting different elements changes no structure.
// racevm run => clean
import java.util.*;

public class ArrayListSetsApart {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        Thread early = new Thread(() -> {
            list.set(0, 7);
        });
        Thread late = new Thread(() -> {
            nap();
            list.set(1, list.get(2));
        });
        early.start();
        late.start();
        early.join();
        late.join();
        System.out.println(list);
    }

    static void nap() {
        try {
            Thread.sleep(20);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
