// A woken thread does not test again, and its caller gets null.
// racevm check => exception java.lang.NullPointerException
// says: the `await()` at IfAroundAwait.java:
// says: `while` in place of `if`
import java.util.*;
import java.util.concurrent.locks.*;

public class IfAroundAwait {
    static final Lock lock = new ReentrantLock();
    static final Condition filled = lock.newCondition();
    static final Queue<String> shelf = new ArrayDeque<>();

    static String take() {
        lock.lock();
        try {
            if (shelf.isEmpty()) filled.awaitUninterruptibly();
            return shelf.poll();
        } finally {
            lock.unlock();
        }
    }

    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) new Thread(() -> take().length()).start();
        for (int i = 0; i < 2; i++) {
            lock.lock();
            shelf.add("loaf");
            filled.signalAll();
            lock.unlock();
        }
    }
}
