// The monitor of a Vector orders what came before a change.
// racevm run => clean
import java.util.*;

public class VectorPublishes {
    public static void main(String[] args) throws InterruptedException {
        int[] data = new int[1];
        Vector<Integer> shared = new Vector<>();
        Thread early = new Thread(() -> {
            data[0] = 1;
            shared.add(1);
        });
        Thread late = new Thread(() -> {
            nap();
            while (shared.isEmpty()) nap();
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
