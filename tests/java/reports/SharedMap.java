// A race inside a library object is shown at the program's own calls.
// racevm run => race HashMap
import java.util.HashMap;
import java.util.Map;

public class SharedMap {
    static final Map<String, Integer> ages = new HashMap<>();

    public static void main(String[] args) {
        new Thread(() -> ages.put("Ada", 36)).start();
        pause(10);
        new Thread(() -> ages.get("Ada")).start();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
