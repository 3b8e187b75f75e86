// Parties come and go, onAdvance ends the phaser, and a child phaser is one party of its parent.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;

public class PhaserUse {
    public static void main(String[] args) throws Exception {
        Phaser phaser = new Phaser(1) {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                show("advance", phase, parties);
                return phase == 2;
            }
        };
        show(phaser.register(), phaser.arrive(), phaser.getUnarrivedParties(), state(phaser));
        fails(() -> phaser.awaitAdvanceInterruptibly(0, 2, TimeUnit.MILLISECONDS));
        show(phaser.arrive(), phaser.awaitAdvance(0));
        Thread partner = spawn(() -> phaser.arriveAndDeregister());
        show(phaser.arriveAndAwaitAdvance());
        partner.join();
        show(phaser.arriveAndAwaitAdvance(), phaser.isTerminated(), phaser.getPhase(), phaser.register());
        fails(() -> new Phaser().arrive());
        Phaser root = new Phaser(1);
        Phaser child = new Phaser(root, 2);
        show(root.getRegisteredParties(), child.arrive(), root.getArrivedParties(), child.arrive(), root.arrive());
        show(child.getPhase(), child.getUnarrivedParties(), child.getRoot() == root);
        root.forceTermination();
        show(child.isTerminated());
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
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

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    static String state(Object object) {
        return object.toString().substring(object.toString().indexOf('['));
    }
}
