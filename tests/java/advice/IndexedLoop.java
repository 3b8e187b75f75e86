// The list shrinks between `size` and `get`.
// racevm check => exception java.lang.IndexOutOfBoundsException
// says: inside `synchronized (names)`
import java.util.*;

public class IndexedLoop {
    public static void main(String[] args) {
        List<String> names = Collections.synchronizedList(new ArrayList<>(List.of("ada")));
        new Thread(() -> names.clear()).start();
        for (int i = 0; i < names.size(); i++) names.get(i);
    }
}
