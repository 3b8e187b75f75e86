// It does.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class SkippedPermitMended {
    static final Semaphore door = new Semaphore(1);
    static int visits;

    public static void main(String[] args) {
        new Thread(() -> {
            door.acquireUninterruptibly();
            visits++;
            door.release();
        }).start();
        door.acquireUninterruptibly();
        System.out.println(visits);
        door.release();
    }
}
