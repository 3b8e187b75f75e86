// The monitor of a Vector does not order what comes after a change.
// racevm run => race int[]
import java.util.*;

public class VectorWriteAfterAdd {
    public static void main(String[] args) throws InterruptedException {
        int[] data = new int[1];
        Vector<Integer> shared = new Vector<>();
        Thread early = new Thread(() -> {
            shared.add(1);
            data[0] = 1; // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            while (shared.isEmpty()) nap();
            data[0]++; // <- race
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
