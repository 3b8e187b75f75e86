// Atomic arrays, adders and accumulators lose no update.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.atomic.*;

public class AtomicArraysAndAdders {
    public static void main(String[] args) throws Exception {
        AtomicIntegerArray counts = new AtomicIntegerArray(new int[] {1, 2, 3});
        AtomicLongArray doubled = new AtomicLongArray(1);
        LongAdder adder = new LongAdder();
        DoubleAdder halves = new DoubleAdder();
        LongAccumulator largest = new LongAccumulator(Math::max, 0);
        Runnable work = () -> {
            for (int i = 0; i < 100; i++) {
                counts.incrementAndGet(i % 3);
                doubled.updateAndGet(0, n -> n + 2);
                adder.increment();
                halves.add(0.5);
                largest.accumulate(i);
            }
        };
        Thread other = spawn(work::run);
        work.run();
        other.join();
        show(counts, counts.length(), doubled, adder.sumThenReset(), adder, halves, largest.getThenReset(), largest);
        fails(() -> counts.get(3));
        AtomicReferenceArray<String> names = new AtomicReferenceArray<>(2);
        show(names.compareAndSet(1, null, "b"), names.getAndSet(0, "a"), names);
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
    }

    interface Body {
        void run() throws Exception;
    }

    static Thread spawn(Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        thread.start();
        return thread;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
