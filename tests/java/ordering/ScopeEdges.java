// A fork is ordered before its subtask, that before the join, and a cancelled subtask before the close.
// oracle: 25 --enable-preview
// racevm run => clean
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class ScopeEdges {
    static int joined, cutShort;

    public static void main(String[] args) throws Exception {
        joined = cutShort = 1;
        try (var scope = StructuredTaskScope.open(StructuredTaskScope.Joiner.<Integer>anySuccessfulResultOrThrow())) {
            scope.fork(() -> {
                cutShort++;
                new CountDownLatch(1).await();
                return 0;
            });
            scope.fork(() -> joined++);
            assert scope.join() == 1 && joined == 2;
        }
        assert cutShort == 2;
    }
}
