// A suppressed race is only counted.
// racevm run --suppress Suppressed.hint => clean
public class Suppressed {
    static int hint;

    public static void main(String[] args) {
        new Thread(() -> hint = 1).start();
        pause(10);
        hint = 2;
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
