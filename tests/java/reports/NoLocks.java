// Two plain writes, by threads whose names need quoting.
// racevm run => race NoLocks.winner
public class NoLocks {
    static int winner;

    public static void main(String[] args) {
        new Thread(() -> winner = 1, "runner one").start();
        pause(10);
        new Thread(() -> winner = 2, "2").start();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
