// Each visitor locks itself, so the static counter that all share is guarded by nothing.
// racevm run => race OwnLocks.visits
public class OwnLocks implements Runnable {
    static int visits;

    @Override
    public synchronized void run() {
        visits++;
    }

    public static void main(String[] args) throws InterruptedException {
        Thread alice = new Thread(new OwnLocks(), "alice");
        Thread bob = new Thread(new OwnLocks(), "bob");
        alice.start();
        bob.start();
        alice.join();
        bob.join();
        System.out.println(visits + " visits");
    }
}
