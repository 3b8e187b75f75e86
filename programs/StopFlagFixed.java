// StopFlag, mended: the flag is volatile.
// racevm run => clean
public class StopFlagFixed {
    static volatile boolean stopped;

    static void work() {
        while (!stopped) {
            // Busy with something.
        }
        System.out.println("stopped");
    }

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> work(), "worker").start();
        Thread.sleep(100);
        stopped = true;
    }
}
