// A synchronized instance method changes a static field.
// racevm run => race InstanceLockOnStatic.made
public class InstanceLockOnStatic {
    static int made;

    synchronized void register() {
        made++;
    }

    public static void main(String[] args) {
        new Thread(() -> new InstanceLockOnStatic().register()).start();
        pause(10);
        new InstanceLockOnStatic().register();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
