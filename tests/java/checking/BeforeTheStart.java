// A join of a thread that has not started returns at once, and an unpark of it is lost.
// racevm check --strategy exhaustive -- join => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- unpark => deadlock
// no oracle: it takes an argument
import java.util.concurrent.locks.LockSupport;

public class BeforeTheStart {
    static volatile boolean isDone;

    public static void main(String[] args) {
        boolean joins = args[0].equals("join");
        Thread worker = new Thread(joins ? () -> isDone = true : LockSupport::park);
        new Thread(worker::start).start();
        new Thread(() -> {
            if (joins) expectDone(worker);
            else LockSupport.unpark(worker);
        }).start();
    }

    static void expectDone(Thread worker) {
        try {
            worker.join();
        } catch (InterruptedException e) {
            return;
        }
        assert isDone;
    }
}
