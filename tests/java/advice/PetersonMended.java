// The array is atomic, and the field volatile.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.atomic.*;

public class PetersonMended {
    static final AtomicIntegerArray wants = new AtomicIntegerArray(2);
    static volatile int yields;
    static int visits;

    static void lock(int me) {
        wants.set(me, 1);
        yields = me;
        while (wants.get(1 - me) == 1 && yields == me) { }
    }

    static void visit(int me) {
        lock(me);
        visits++;
        wants.set(me, 0);
    }

    public static void main(String[] args) {
        new Thread(() -> visit(0)).start();
        visit(1);
    }
}
