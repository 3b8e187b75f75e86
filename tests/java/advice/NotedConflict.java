// The loop notes in a local what it sees in the array, and tests that.
// racevm check => race int[]
// says: Make `busy` an AtomicIntegerArray
public class NotedConflict {
    static final int[] busy = {1, 0};

    public static void main(String[] args) {
        new Thread(() -> busy[0] = 0).start();
        boolean conflict;
        do {
            conflict = false;
            for (int k = 0; k < 2; k++) {
                if (busy[k] > 0) conflict = true;
            }
        } while (conflict);
    }
}
