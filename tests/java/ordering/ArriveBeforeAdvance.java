// An arrival is ordered before the advance of its phase.
// racevm run => clean
import java.util.concurrent.*;

public class ArriveBeforeAdvance {
    static int data;

    public static void main(String[] args) throws Exception {
        Phaser phaser = new Phaser(2);
        spawn(() -> {
            data = 1;
            phaser.arrive();
        });
        Thread.sleep(50);
        phaser.arriveAndAwaitAdvance();
        assert data == 1;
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
