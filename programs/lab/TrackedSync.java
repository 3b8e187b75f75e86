// A collection stops both threads between two racing writes, which looks like synchronisation.
// racevm run => race TrackedSync.shared
// racevm run --without tracked-sync => clean
public class TrackedSync {
    static int shared;

    public static void main(String[] args) throws InterruptedException {
        Thread collector = new Thread(() -> {
            pause(10);
            System.gc();
            shared = 2; // <- race
        }, "collector");
        collector.start();
        shared = 1; // <- race
        collector.join();
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
