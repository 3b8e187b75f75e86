// The pool adds workers as needed.
// racevm check --schedules 100 => clean
import java.util.*;
import java.util.concurrent.*;

public class NestedTasksMended {
    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        Callable<Integer> inner = () -> 1;
        pool.submit(() -> pool.invokeAll(List.of(inner))).get();
        pool.shutdown();
    }
}
