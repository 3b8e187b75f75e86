// A queue with room for one keeps the threads apart, so no update is lost, but it does not order them.
// racevm check => race QueueAsLock.visits
// says: Even if the queue `door` lets only one thread in
// avoids: is lost
import java.util.concurrent.*;

public class QueueAsLock {
    static final BlockingQueue<String> door = new LinkedBlockingQueue<>(1);
    static int visits;

    static void enter() throws InterruptedException { door.put("taken"); }

    static Void visit() throws InterruptedException {
        enter();
        visits++;
        door.poll();
        return null;
    }

    public static void main(String[] args) throws InterruptedException {
        new Thread(new FutureTask<>(() -> visit())).start();
        visit();
    }
}
