// A spin loop that changes a variable and changes it back can be caught doing so again and again.
// racevm check => exception java.lang.AssertionError
// racevm check --strategy exhaustive => exception java.lang.AssertionError
public class FlickeringSpin {
    static boolean lit;

    static synchronized void set(boolean value) {
        lit = value;
    }

    static synchronized boolean get() {
        return lit;
    }

    public static void main(String[] args) {
        Thread lamp = new Thread(() -> {
            while (true) {
                set(true);
                set(false);
            }
        });
        lamp.setDaemon(true);
        lamp.start();
        assert !(get() && !get() && get() && !get() && get() && !get() && get());
    }
}
