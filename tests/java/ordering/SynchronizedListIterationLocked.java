// Iterating over a synchronized list under its monitor does not race.
// racevm run => clean
import java.util.*;

public class SynchronizedListIterationLocked {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> list = Collections.synchronizedList(new ArrayList<>(List.of(1, 2, 3)));
        Thread early = new Thread(() -> {
            synchronized (list) {
                for (int n : list) Objects.hash(n);
            }
            list.toString();
        });
        Thread late = new Thread(() -> {
            nap();
            list.add(4);
            Collections.reverse(list);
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
