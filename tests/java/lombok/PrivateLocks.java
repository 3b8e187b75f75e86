// @Synchronized methods exclude each other, but not a method that locks `this`.
// racevm run => race PrivateLocks.mixed
// oracle: lombok
import lombok.Synchronized;

public class PrivateLocks {
    static int total;
    int guarded, mixed;

    @Synchronized
    static void count() {
        total++;
    }

    @Synchronized
    void guard() {
        guarded++;
    }

    @Synchronized
    void withLombok() {
        mixed++; // <- race
    }

    synchronized void withKeyword() {
        mixed++; // <- race
    }

    public static void main(String[] args) {
        PrivateLocks shared = new PrivateLocks();
        new Thread(shared::withLombok).start();
        new Thread(shared::withKeyword).start();
        for (int i = 0; i < 2; i++) {
            new Thread(shared::guard).start();
            new Thread(PrivateLocks::count).start();
        }
    }
}
