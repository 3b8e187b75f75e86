// Under java both threads can read 0.
// racevm run => clean
// racevm check --strategy exhaustive => unproved weak-memory
import java.util.concurrent.atomic.*;

public class LazySet {
    static int seen;

    public static void main(String[] args) throws Exception {
        AtomicInteger x = new AtomicInteger(), y = new AtomicInteger();
        Thread other = new Thread(() -> {
            x.lazySet(1);
            seen = y.get();
        });
        other.start();
        y.lazySet(1);
        int mine = x.get();
        other.join();
        assert mine + seen > 0;
    }
}
