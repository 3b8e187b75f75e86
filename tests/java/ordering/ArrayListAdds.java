// Two adds to an ArrayList race.
// racevm run => race ArrayList
import java.util.*;

public class ArrayListAdds {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        Thread early = new Thread(() -> {
            list.add(4); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            list.add(5); // <- race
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
