// The object is made at the start.
// racevm check --strategy exhaustive => exhausted
public class LazyTestedOutsideMended {
    static final Object settings = new Object();

    static Object get() {
        return settings;
    }

    public static void main(String[] args) {
        new Thread(() -> get()).start();
        get();
    }
}
