// Conversions saturate, and ThreadLocalRandom keeps to its bounds.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class TimeUnitsAndLocalRandom {
    public static void main(String[] args) throws Exception {
        show(TimeUnit.DAYS.toNanos(Long.MAX_VALUE / 2), TimeUnit.HOURS.toMillis(Long.MIN_VALUE),
                TimeUnit.SECONDS.toMinutes(-119));
        show(TimeUnit.MINUTES.convert(3, TimeUnit.HOURS), TimeUnit.valueOf("SECONDS").toMicros(2),
                TimeUnit.values().length);
        long start = System.nanoTime();
        TimeUnit.MILLISECONDS.sleep(5);
        show(System.nanoTime() - start >= 5_000_000);
        ThreadLocalRandom random = ThreadLocalRandom.current();
        Set<Long> seen = new TreeSet<>();
        for (int i = 0; i < 300; i++) {
            seen.add((long) random.nextInt(-2, 1));
            seen.add(random.nextLong(10, 12));
            seen.add((long) random.nextDouble(20, 22));
        }
        show(seen);
        fails(() -> random.setSeed(1));
        fails(() -> random.nextInt(3, 3));
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
