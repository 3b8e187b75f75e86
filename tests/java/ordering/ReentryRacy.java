// Leaving the last hold of a monitor ends its protection.
// racevm run => race ReentryRacy.data
public class ReentryRacy {
    static int data;

    static synchronized void inner() {}

    static void outer() {
        synchronized (ReentryRacy.class) {
            inner();
        }
        data++; // <- race
    }

    public static void main(String[] args) {
        new Thread(() -> outer()).start();
        outer();
    }
}
