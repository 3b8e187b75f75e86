// The operations of the single atomic variables.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.atomic.*;

public class AtomicVariables {
    public static void main(String[] args) throws Exception {
        AtomicInteger number = new AtomicInteger(5);
        show(number.getAndIncrement(), number.decrementAndGet(), number.getAndAdd(3), number.getAndSet(1), number);
        show(number.compareAndSet(2, 3), number.compareAndSet(1, 4), number.compareAndExchange(4, 6),
                number.doubleValue());
        show(number.updateAndGet(n -> n * 2), number.getAndAccumulate(20, Math::max), number.get());
        AtomicLong wide = new AtomicLong(Long.MAX_VALUE);
        show(wide.incrementAndGet(), wide.getAndDecrement(), wide.intValue(), wide.accumulateAndGet(9, Math::min));
        AtomicBoolean flag = new AtomicBoolean();
        show(flag.getAndSet(true), flag.compareAndSet(false, true), flag);
        AtomicReference<String> text = new AtomicReference<>("a");
        show(text.compareAndSet(new String("a"), "b"), text.updateAndGet(s -> s + "c"), text.getAndSet(null), text);
        AtomicStampedReference<String> stamped = new AtomicStampedReference<>("a", 1);
        int[] stamp = new int[1];
        show(stamped.compareAndSet("a", "b", 0, 2), stamped.attemptStamp("a", 7), stamped.get(stamp), stamp[0]);
        AtomicMarkableReference<String> marked = new AtomicMarkableReference<>("a", false);
        show(marked.compareAndSet("a", "b", false, true), marked.isMarked(), marked.getReference());
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
