// A sum may miss one update and see a later one.
// racevm run => clean
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.concurrent.atomic.*;

public class SumNeverHeld {
    public static void main(String[] args) throws Exception {
        LongAdder inside = new LongAdder();
        new Thread(() -> {
            inside.increment();
            inside.decrement();
        }).start();
        assert inside.sum() >= 0;
    }
}
