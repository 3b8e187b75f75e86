// Once a scope is cancelled, its join does not wait for the other subtasks.
// oracle: 25 --enable-preview
// racevm run => race CancelledSubtask.progress
import java.util.concurrent.*;

public class CancelledSubtask {
    static int progress;

    public static void main(String[] args) throws Exception {
        try (var scope = StructuredTaskScope.open(StructuredTaskScope.Joiner.<Integer>anySuccessfulResultOrThrow())) {
            scope.fork(() -> {
                progress++; // <- race
                Thread.sleep(60_000);
                return 0;
            });
            scope.fork(() -> 1);
            scope.join();
            System.out.println(progress); // <- race
        }
    }
}
