// The monitor of a synchronized map orders what came before a change.
// racevm run => clean
import java.util.*;

public class SynchronizedMapPublishes {
    public static void main(String[] args) throws InterruptedException {
        int[] data = new int[1];
        Map<Integer, Integer> shared = Collections.synchronizedMap(new HashMap<>());
        Thread early = new Thread(() -> {
            data[0] = 1;
            shared.put(1, 1);
        });
        Thread late = new Thread(() -> {
            nap();
            while (shared.values().isEmpty()) nap();
            data[0]++;
        });
        early.start();
        late.start();
        early.join();
        late.join();
        System.out.println(data[0]);
    }

    static void nap() {
        try {
            Thread.sleep(20);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
