// What the library runs one at a time is ordered, whichever threads run it.
// racevm run => clean
// racevm check --schedules 300 => clean
import java.util.*;
import java.util.concurrent.*;

public class OneAtATime {
    static int count;

    public static void main(String[] args) throws Exception {
        CyclicBarrier barrier = new CyclicBarrier(2, () -> count++);
        inThreads(4, barrier::await);

        Map<String, Integer> map = new ConcurrentHashMap<>();
        inThreads(3, () -> map.compute("key", (key, value) -> count++ < 0 ? 1 : null));

        Phaser phaser = new Phaser(1) {
            protected boolean onAdvance(int phase, int parties) {
                return count++ < 0;
            }
        };
        new Thread(phaser::arrive).start();
        while (phaser.getPhase() == 0) Thread.yield();
        phaser.arrive();

        ExecutorService pool = new ThreadPoolExecutor(0, 1, 1, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
        pool.execute(() -> count++);
        Thread.sleep(20);
        pool.submit(() -> count++).get();
        pool.shutdown();

        Set<Integer> set = Collections.newSetFromMap(Collections.synchronizedMap(new HashMap<>()));
        inThreads(2, () -> set.add(set.hashCode() + 1) && set.containsAll(List.of(1)) && set.equals(Set.of()));
        List<Integer> list = Collections.synchronizedList(new LinkedList<>());
        inThreads(2, () -> list.add(new PriorityBlockingQueue<>(list).size()));
        System.out.println(count);
    }

    static void inThreads(int number, Callable<?> body) throws Exception {
        List<FutureTask<?>> tasks = new ArrayList<>();
        for (int i = 0; i < number; i++) tasks.add(new FutureTask<>(body));
        for (FutureTask<?> task : tasks) new Thread(task).start();
        for (FutureTask<?> task : tasks) task.get();
    }
}
