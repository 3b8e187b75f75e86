// Arrivals in a phase that has not advanced are not ordered.
// racevm run => race TwoArrivals.data
import java.util.concurrent.*;

public class TwoArrivals {
    static int data;

    public static void main(String[] args) throws Exception {
        Phaser phaser = new Phaser(3);
        spawn(() -> {
            data = 1; // <- race
            phaser.arrive();
        });
        Thread.sleep(50);
        phaser.arrive();
        int seen = data; // <- race
    }

    interface Body {
        void run() throws Exception;
    }

    static Thread spawn(Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        thread.start();
        return thread;
    }
}
