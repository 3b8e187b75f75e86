// A lazy initialisation with no lock.
// racevm check => race Lazy.settings
// says: `settings` is set when it is found null
// says: one `static synchronized` method
// avoids: Declare `settings` volatile
public class Lazy {
    static Object settings;

    static Object get() {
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
