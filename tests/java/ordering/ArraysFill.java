// A race through Arrays is on the array.
// racevm run => race int[]
import java.util.*;

public class ArraysFill {
    public static void main(String[] args) throws InterruptedException {
        int[] cells = new int[4];
        Thread early = new Thread(() -> {
            cells[2] = 1; // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            Arrays.fill(cells, 7); // <- race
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
