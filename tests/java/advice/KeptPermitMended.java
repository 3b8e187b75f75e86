// It is in a `finally` block.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class KeptPermitMended {
    static final Semaphore door = new Semaphore(1);

    static void visit(boolean isBrief) {
        door.acquireUninterruptibly();
        try {
            if (isBrief) return;
        } finally {
            door.release();
        }
    }

    public static void main(String[] args) {
        new Thread(() -> visit(true)).start();
        visit(false);
    }
}
