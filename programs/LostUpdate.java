// Two threads add to one counter without a lock, and some additions get lost.
// racevm run => race LostUpdate.count
public class LostUpdate {
    static int count;

    static void addMany() {
        for (int i = 0; i < 10_000; i++) {
            count++;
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
