// An interrupt is ordered before any thread sees the flag.
// racevm run => clean
public class InterruptFlagClean {
    static int data;
    static volatile boolean seen;

    public static void main(String[] args) {
        Thread target = new Thread(() -> {
            while (!seen) {
                Thread.yield();
            }
        });
        target.start();
        new Thread(() -> {
            while (!target.isInterrupted()) {
                Thread.yield();
            }
            System.out.println(data);
            seen = true;
        }).start();
        data = 1;
        target.interrupt();
    }
}
