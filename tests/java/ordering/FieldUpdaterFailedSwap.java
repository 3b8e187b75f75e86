// racevm run => race FieldUpdaterFailedSwap.data
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

public class FieldUpdaterFailedSwap {
    volatile int flag;
    int data;

    public static void main(String[] args) throws Exception {
        var updater = AtomicIntegerFieldUpdater.newUpdater(FieldUpdaterFailedSwap.class, "flag");
        var shared = new FieldUpdaterFailedSwap();
        new Thread(() -> {
            shared.data = 1; // <- race
            updater.compareAndSet(shared, 5, 6);
        }).start();
        Thread.sleep(100);
        if (shared.flag == 0) {
            shared.data = 2; // <- race
        }
    }
}
