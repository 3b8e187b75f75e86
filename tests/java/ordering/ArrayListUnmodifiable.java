// An unmodifiable view does not protect its reader from a writer of the list.
// racevm run => race ArrayList
import java.util.*;

public class ArrayListUnmodifiable {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        List<Integer> view = Collections.unmodifiableList(list);
        Thread early = new Thread(() -> {
            list.add(4); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            view.toString(); // <- race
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
