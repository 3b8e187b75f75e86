// The monitor of a Hashtable orders what came before a change.
// racevm run => clean
import java.util.*;

public class HashtablePublishes {
    public static void main(String[] args) throws InterruptedException {
        int[] data = new int[1];
        Map<Integer, Integer> shared = new Hashtable<>();
        Thread early = new Thread(() -> {
            data[0] = 1;
            shared.put(1, 1);
        });
        Thread late = new Thread(() -> {
            nap();
            while (shared.keySet().isEmpty()) nap();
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
