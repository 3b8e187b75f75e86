// The reference is volatile.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.locks.*;

public class CheckedTwiceMended {
    static final Lock lock = new ReentrantLock();
    static volatile Object settings;

    static Object get() {
        if (settings == null) {
            lock.lock();
            if (settings == null) settings = new Object();
            lock.unlock();
        }
        return settings;
    }

    public static void main(String[] args) {
        new Thread(() -> get()).start();
        get();
    }
}
