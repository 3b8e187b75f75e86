// A loop waits for a count that is raised under a lock.
// racevm check => race PolledLockedCount.done
// says: Declare `done` volatile, and hold the lock for every change
public class PolledLockedCount {
    static int done;

    static synchronized void finish() { done++; }

    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) new Thread(() -> finish()).start();
        while (done < 2) Thread.yield();
    }
}
