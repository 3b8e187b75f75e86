// racevm run => clean
// racevm check --schedules 200 => clean
import java.util.concurrent.atomic.*;

public class FieldUpdaters {
    static final AtomicIntegerFieldUpdater<FieldUpdaters> LOCK =
            AtomicIntegerFieldUpdater.newUpdater(FieldUpdaters.class, "lock");
    static final AtomicLongFieldUpdater<FieldUpdaters> TOTAL =
            AtomicLongFieldUpdater.newUpdater(FieldUpdaters.class, "total");
    static final AtomicReferenceFieldUpdater<FieldUpdaters, int[]> BOX =
            AtomicReferenceFieldUpdater.newUpdater(FieldUpdaters.class, int[].class, "box");

    private volatile int lock = -1;
    private volatile long total;
    private volatile int[] box;
    private int guarded;

    void work() {
        while (!LOCK.compareAndSet(this, -1, -2)) {
            Thread.onSpinWait();
        }
        guarded++;
        lock = -1;
        TOTAL.addAndGet(this, 1L << 40);
        TOTAL.updateAndGet(this, old -> old - 1);
        BOX.compareAndSet(this, null, new int[] {7});
        assert box[0] == 7;
    }

    public static void main(String[] args) throws Exception {
        FieldUpdaters shared = new FieldUpdaters();
        Thread other = new Thread(shared::work);
        other.start();
        shared.work();
        other.join();
        assert shared.guarded == 2 && TOTAL.get(shared) == (1L << 41) - 2;
        System.out.println(LOCK.getAndDecrement(shared) + " " + shared.lock + " " + BOX.getAndSet(shared, null)[0]);
        for (String name : new String[] {"guarded", "total", "absent"}) {
            try {
                AtomicIntegerFieldUpdater.newUpdater(FieldUpdaters.class, name);
            } catch (RuntimeException e) {
                System.out.println(e);
            }
        }
    }
}
