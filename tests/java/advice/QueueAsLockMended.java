// A semaphore does.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class QueueAsLockMended {
    static final Semaphore door = new Semaphore(1);
    static int visits;

    static void enter() throws InterruptedException { door.acquire(); }

    static Void visit() throws InterruptedException {
        enter();
        visits++;
        door.release();
        return null;
    }

    public static void main(String[] args) throws InterruptedException {
        new Thread(new FutureTask<>(() -> visit())).start();
        visit();
    }
}
