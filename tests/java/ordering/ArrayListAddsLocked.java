// Two adds to an ArrayList under one lock do not race.
// racevm run => clean
import java.util.*;

public class ArrayListAddsLocked {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        Thread early = new Thread(() -> {
            synchronized (list) { list.add(4); }
        });
        Thread late = new Thread(() -> {
            nap();
            synchronized (list) { list.add(5); }
        });
        early.start();
        late.start();
        early.join();
        late.join();
        System.out.println(list.size());
    }

    static void nap() {
        try {
            Thread.sleep(20);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
