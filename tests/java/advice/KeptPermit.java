// One path skips the release.
// racevm check => deadlock
// says: Call `release()` in a `finally` block
import java.util.concurrent.*;

public class KeptPermit {
    static final Semaphore door = new Semaphore(1);

    static void visit(boolean isBrief) {
        door.acquireUninterruptibly();
        if (isBrief) return;
        door.release();
    }

    public static void main(String[] args) {
        new Thread(() -> visit(true)).start();
        visit(false);
    }
}
