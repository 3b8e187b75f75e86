// The other threads go on after the main thread has thrown.
// racevm run => exception java.lang.AssertionError
public class UncaughtInMain {
    public static void main(String[] args) {
        new Thread(() -> {
            pause(10);
            System.out.println("still here");
        }).start();
        assert args.length > 0 : "no arguments";
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
