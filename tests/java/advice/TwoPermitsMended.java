// It has one.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class TwoPermitsMended {
    static final Semaphore door = new Semaphore(1);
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
