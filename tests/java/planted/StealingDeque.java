// The owner of a work-stealing deque takes the last task without competing for it.
// racevm check => exception java.lang.AssertionError
import java.util.concurrent.atomic.*;

public class StealingDeque {
    static final int TASKS = 4;
    static final AtomicInteger top = new AtomicInteger();
    static final AtomicIntegerArray runs = new AtomicIntegerArray(TASKS);
    static volatile int bottom = TASKS;

    static void pop() {
        int last = --bottom, first = top.get();
        if (first < last) {
            runs.incrementAndGet(last);
            return;
        }
        if (first == last) {
            top.set(first + 1);
            runs.incrementAndGet(last);
        }
        bottom = last + 1;
    }

    static void steal() {
        int first = top.get();
        if (first < bottom && top.compareAndSet(first, first + 1)) runs.incrementAndGet(first);
    }

    public static void main(String[] args) throws InterruptedException {
        Thread[] thieves = {new Thread(() -> steal()), new Thread(() -> steal())};
        for (Thread thief : thieves) thief.start();
        for (int i = 0; i < TASKS; i++) pop();
        for (Thread thief : thieves) thief.join();
        for (int task = 0; task < TASKS; task++) assert runs.get(task) == 1;
    }
}
