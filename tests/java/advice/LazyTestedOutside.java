// The lock covers the assignment but not the test, so volatile would not do.
// racevm check => race LazyTestedOutside.settings
// says: keep it in a final field
// avoids: Declare `settings` volatile
public class LazyTestedOutside {
    static Object settings;

    static Object get() {
        Object found = settings;
        if (found != null) return found;
        synchronized (LazyTestedOutside.class) {
            settings = new Object();
        }
        return settings;
    }

    public static void main(String[] args) {
        new Thread(() -> get()).start();
        get();
    }
}
