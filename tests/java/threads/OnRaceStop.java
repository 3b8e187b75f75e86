// With --on-race stop nothing happens after the first race.
// racevm run --on-race stop => race OnRaceStop.first
public class OnRaceStop {
    static int first;
    static int second;

    public static void main(String[] args) {
        new Thread(() -> {
            first = 1;
            second = 1;
        }).start();
        pause(10);
        first = 2;
        second = 2;
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
