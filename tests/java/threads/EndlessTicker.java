// A program that never ends is cut off by either limit.
// racevm run => limit
// racevm run --max-steps 1000 => limit
// racevm run --max-time 0.5 => limit
public class EndlessTicker {
    public static void main(String[] args) {
        while (true) {
            pause(1000);
        }
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
