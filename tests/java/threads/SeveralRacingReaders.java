// Which racing read is named does not depend on the filter, although the threads' clock slots do.
// racevm run => race SeveralRacingReaders.data
public class SeveralRacingReaders {
    static int data;

    static Thread started(Runnable work) {
        Thread thread = new Thread(work);
        thread.start();
        return thread;
    }

    static void readAfter(int millis) {
        java.util.concurrent.locks.LockSupport.parkNanos(millis * 1_000_000L);
        int seen = data; // <- race
    }

    public static void main(String[] args) throws InterruptedException {
        // With the filter this thread leaves no history, so that a later one can have its slot.
        started(() -> (new int[1])[0]++);
        started(() -> readAfter(20));
        Thread.sleep(10);
        started(() -> readAfter(20));
        started(() -> readAfter(30)).join();
        data = 1; // <- race
    }
}
