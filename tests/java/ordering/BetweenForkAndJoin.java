// What a task does between fork and join races with the forked task.
// racevm run => race BetweenForkAndJoin.data
import java.util.concurrent.*;

public class BetweenForkAndJoin {
    static int data;

    public static void main(String[] args) throws Exception {
        new ForkJoinPool(2).submit(() -> {
            ForkJoinTask<Integer> child = ForkJoinTask.adapt(() -> data++).fork(); // <- race
            data++; // <- race
            child.join();
        }).join();
    }
}
