// A weak compare-and-set may fail for no reason.
// racevm run => clean
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.concurrent.atomic.*;

public class WeakSwapFails {
    public static void main(String[] args) throws Exception {
        assert new AtomicInteger().weakCompareAndSetVolatile(0, 1);
    }
}
