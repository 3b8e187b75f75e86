// A spin lock that tests and sets in two steps.
// racevm check --keep-going --schedules 50 => race *
// says: use an AtomicBoolean and let `compareAndSet`
// avoids: fix: Declare `busy` volatile
public class TestThenSet {
    static boolean busy;

    static void lock() {
        while (busy) { }
        busy = true;
    }

    static void visit() {
        lock();
        busy = false;
    }

    public static void main(String[] args) {
        new Thread(() -> visit()).start();
        visit();
    }
}
