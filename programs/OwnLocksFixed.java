// OwnLocks, mended: the static counter is guarded by the lock of the class.
// racevm run => clean
public class OwnLocksFixed implements Runnable {
    static int visits;

    @Override
    public void run() {
        synchronized (OwnLocksFixed.class) {
            visits++;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread alice = new Thread(new OwnLocksFixed(), "alice");
        Thread bob = new Thread(new OwnLocksFixed(), "bob");
        alice.start();
        bob.start();
        alice.join();
        bob.join();
        System.out.println(visits + " visits");
    }
}
