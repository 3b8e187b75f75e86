// It does both in one.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.atomic.*;

public class TestThenSetMended {
    static final AtomicBoolean busy = new AtomicBoolean();

    static void lock() {
        while (!busy.compareAndSet(false, true)) { }
    }

    static void visit() {
        lock();
        busy.set(false);
    }

    public static void main(String[] args) {
        new Thread(() -> visit()).start();
        visit();
    }
}
