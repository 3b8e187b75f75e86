// Getting another element of a CopyOnWriteArrayList orders nothing.
// racevm run => race OtherListElement.data
import java.util.*;
import java.util.concurrent.*;

public class OtherListElement {
    static int data;

    public static void main(String[] args) throws Exception {
        List<String> list = new CopyOnWriteArrayList<>(List.of("old"));
        spawn(() -> {
            data = 1; // <- race
            list.add("new");
        });
        Thread.sleep(50);
        list.get(list.size() - 2);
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
