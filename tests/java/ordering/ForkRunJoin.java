// A fork is ordered before its task, and the task before its join.
// racevm run => clean
import java.util.concurrent.*;

public class ForkRunJoin {
    static int data;

    public static void main(String[] args) throws Exception {
        new ForkJoinPool(2).submit(() -> {
            data++;
            ForkJoinTask.adapt(() -> data++).fork().join();
            data++;
        }).join();
        assert data == 3;
    }
}
