// A story that marks both accesses of a race, and tells a call's many accesses in one line.
// racevm check --strategy exhaustive => race ArrayList
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;

public class RaceInList {
    public static void main(String[] args) {
        List<Integer> shared = new ArrayList<>();
        ConcurrentLinkedQueue<Integer> queue = new ConcurrentLinkedQueue<>();
        new Thread(() -> shared.add(1), "helper").start();
        if (queue.isEmpty()) shared.add(2);
    }
}
