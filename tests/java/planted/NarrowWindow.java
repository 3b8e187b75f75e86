// The value is wrong for one step of two hundred.
// racevm check => exception java.lang.AssertionError
public class NarrowWindow {
    static volatile int level;

    public static void main(String[] args) {
        new Thread(() -> {
            for (int step = 0; step < 200; step++) level = step == 137 ? -1 : step;
        }).start();
        new Thread(() -> {
            assert level >= 0;
        }).start();
    }
}
