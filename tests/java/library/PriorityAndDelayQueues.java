// The heap has Java's layout, and a delayed element comes out only when it is due.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class PriorityAndDelayQueues {
    record Alarm(String name, long due) implements Delayed {
        public long getDelay(TimeUnit unit) {
            return unit.convert(due - System.nanoTime(), TimeUnit.NANOSECONDS);
        }

        public int compareTo(Delayed other) {
            return Long.compare(due, ((Alarm) other).due);
        }
    }

    public static void main(String[] args) throws Exception {
        PriorityBlockingQueue<Integer> numbers = new PriorityBlockingQueue<>(List.of(9, 4, 7, 1, 8, 2, 6));
        numbers.put(3);
        show(numbers.toString(), numbers.remove(4), numbers.toString(), numbers.take(), numbers.toString());
        BlockingQueue<String> words = new PriorityBlockingQueue<>(1, Comparator.comparing(String::length));
        words.addAll(List.of("bb", "aa", "c", "dd", "e"));
        List<String> drained = new ArrayList<>();
        show(words.drainTo(drained), drained, words.poll(1, TimeUnit.MILLISECONDS));
        fails(() -> new PriorityBlockingQueue<Object>().add(new Object()));
        DelayQueue<Alarm> alarms = new DelayQueue<>();
        long now = System.nanoTime();
        alarms.put(new Alarm("never", now + 60_000_000_000L));
        alarms.put(new Alarm("soon", now + 20_000_000));
        alarms.put(new Alarm("past", now - 1));
        show(alarms.poll().name(), alarms.take().name(), alarms.poll(2, TimeUnit.MILLISECONDS),
                alarms.peek().name(), alarms.size());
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
