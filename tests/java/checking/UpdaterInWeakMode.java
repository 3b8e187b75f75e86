// racevm check --strategy exhaustive => unproved weak-memory
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

public class UpdaterInWeakMode {
    volatile int value;

    public static void main(String[] args) {
        AtomicIntegerFieldUpdater.newUpdater(UpdaterInWeakMode.class, "value").lazySet(new UpdaterInWeakMode(), 1);
    }
}
