// One lock covers the test and the assignment.
// racevm check --strategy exhaustive => exhausted
public class LazyMended {
    static Object settings;

    static synchronized Object get() {
        if (settings == null) {
            settings = new Object();
        }
        return settings;
    }

    public static void main(String[] args) {
        new Thread(() -> get()).start();
        get();
    }
}
