// Leaving an inner hold of a monitor keeps the outer one.
// racevm run => clean
public class ReentryClean {
    static int data;

    static synchronized void inner() {
        data++;
    }

    static synchronized void outer() {
        inner();
        pause(1);
        data++;
    }

    public static void main(String[] args) throws InterruptedException {
        Thread other = new Thread(() -> outer());
        other.start();
        outer();
        other.join();
        System.out.println(data);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
