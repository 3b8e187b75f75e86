// The count is atomic.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.atomic.*;

public class PolledCountMended {
    static final AtomicInteger done = new AtomicInteger();

    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) new Thread(() -> done.incrementAndGet()).start();
        while (done.get() < 2) Thread.yield();
    }
}
