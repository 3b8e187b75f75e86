// The array is atomic.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.atomic.*;

public class NotedConflictMended {
    static final AtomicIntegerArray busy = new AtomicIntegerArray(new int[] {1, 0});

    public static void main(String[] args) {
        new Thread(() -> busy.set(0, 0)).start();
        boolean conflict;
        do {
            conflict = false;
            for (int k = 0; k < 2; k++) {
                if (busy.get(k) > 0) conflict = true;
            }
        } while (conflict);
    }
}
