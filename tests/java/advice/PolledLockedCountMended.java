// The count is volatile, and the lock stays.
// racevm check --strategy exhaustive => exhausted
public class PolledLockedCountMended {
    static volatile int done;

    static synchronized void finish() { done++; }

    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) new Thread(() -> finish()).start();
        while (done < 2) Thread.yield();
    }
}
