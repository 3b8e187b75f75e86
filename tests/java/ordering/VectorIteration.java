// Each step of a Vector's iterator takes its monitor.
// racevm run => clean
import java.util.*;

public class VectorIteration {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = new Vector<>(List.of(1, 2, 3));
        Thread early = new Thread(() -> {
            for (int n : list) Objects.hash(n);
        });
        Thread late = new Thread(() -> {
            nap();
            list.set(0, 4);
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
