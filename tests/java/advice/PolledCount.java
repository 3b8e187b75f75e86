// A loop waits for a count that two threads raise.
// racevm check => race PolledCount.done
// says: AtomicInteger
// avoids: Declare `done` volatile
public class PolledCount {
    static int done;

    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) new Thread(() -> done++).start();
        while (done < 2) Thread.yield();
    }
}
