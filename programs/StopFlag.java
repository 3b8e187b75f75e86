// A worker polls a plain boolean, and Java does not promise that it ever sees the change.
// racevm run => race StopFlag.stopped
public class StopFlag {
    static boolean stopped;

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
