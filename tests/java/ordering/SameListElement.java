// Adding to a CopyOnWriteArrayList is ordered before getting that element.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class SameListElement {
    static int data;

    public static void main(String[] args) throws Exception {
        List<String> list = new CopyOnWriteArrayList<>(List.of("old"));
        spawn(() -> {
            data = 1;
            list.add("new");
        });
        Thread.sleep(50);
        list.get(1);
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
