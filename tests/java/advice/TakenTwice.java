// The wait is in a loop, and is not blamed for the exception.
// racevm check => exception java.util.NoSuchElementException
// avoids: why:
import java.util.*;

public class TakenTwice {
    public static void main(String[] args) throws InterruptedException {
        Queue<String> shelf = new ArrayDeque<>(List.of("loaf"));
        synchronized (shelf) {
            while (shelf.isEmpty()) shelf.wait();
            shelf.remove();
            shelf.remove();
        }
    }
}
