// A worker sleeps so that the main thread can prepare its input.
// racevm run => race SleepForOrder.input
public class SleepForOrder {
    static int input;

    public static void main(String[] args) {
        new Thread(() -> {
            pause(10);
            System.out.println(input);
        }).start();
        input = 1;
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
