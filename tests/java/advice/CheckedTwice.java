// With a second test under the lock, only the publication is left to mend.
// racevm check => race CheckedTwice.settings
// says: Declare `settings` volatile
import java.util.concurrent.locks.*;

public class CheckedTwice {
    static final Lock lock = new ReentrantLock();
    static Object settings;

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
