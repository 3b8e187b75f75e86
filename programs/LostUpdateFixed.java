// LostUpdate, mended: each addition holds the lock of the class.
// racevm run => clean
public class LostUpdateFixed {
    static int count;

    static synchronized void addOne() {
        count++;
    }

    static void addMany() {
        for (int i = 0; i < 10_000; i++) {
            addOne();
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread alice = new Thread(() -> addMany(), "alice");
        Thread bob = new Thread(() -> addMany(), "bob");
        alice.start();
        bob.start();
        alice.join();
        bob.join();
        System.out.println("count = " + count);
    }
}
