// The reader does not acquire the semaphore.
// racevm check => race SkippedPermit.visits
// says: has acquired `door` but main has not
import java.util.concurrent.*;

public class SkippedPermit {
    static final Semaphore door = new Semaphore(1);
    static int visits;

    public static void main(String[] args) {
        new Thread(() -> {
            door.acquireUninterruptibly();
            visits++;
            door.release();
        }).start();
        System.out.println(visits);
    }
}
