// Equal updates leave a sum nothing to choose, and draining loses none of them.
// racevm run => clean
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.atomic.*;

public class SumOfIncrements {
    public static void main(String[] args) throws Exception {
        LongAdder hits = new LongAdder();
        Thread counter = new Thread(() -> {
            hits.increment();
            hits.increment();
        });
        counter.start();
        long seen = hits.sum(), drained = hits.sumThenReset();
        counter.join();
        assert seen <= drained && drained + hits.sum() == 2;
    }
}
