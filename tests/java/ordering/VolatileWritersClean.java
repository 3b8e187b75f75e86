// A volatile read is ordered after every earlier write, not only the last.
// racevm run => clean
public class VolatileWritersClean {
    static int first;
    static int second;
    static volatile int signal;

    public static void main(String[] args) {
        new Thread(() -> {
            first = 1;
            signal = 1;
        }).start();
        new Thread(() -> {
            pause(50);
            second = 2;
            signal = 2;
        }).start();
        pause(100);
        if (signal == 2) {
            System.out.println(first + second);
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
