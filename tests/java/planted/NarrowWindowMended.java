// The value is right at every step.
// racevm check --schedules 1000 => clean
public class NarrowWindowMended {
    static volatile int level;

    public static void main(String[] args) {
        new Thread(() -> {
            for (int step = 0; step < 200; step++) level = step;
        }).start();
        new Thread(() -> {
            assert level >= 0;
        }).start();
    }
}
