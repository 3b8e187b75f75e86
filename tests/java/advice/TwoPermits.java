// A semaphore with two permits is no lock.
// racevm check => race TwoPermits.visits
// says: `door` is a lock only if
import java.util.concurrent.*;

public class TwoPermits {
    static final Semaphore door = new Semaphore(2);
    static int visits;

    static void visit() {
        door.acquireUninterruptibly();
        try { visits++; } finally { door.release(); }
    }

    public static void main(String[] args) {
        new Thread(() -> visit()).start();
        visit();
    }
}
