// Subtasks share a scoped value's object, and nothing orders them.
// oracle: 25 --enable-preview
// racevm run => race SiblingSubtasks.visits
import java.util.concurrent.*;

public class SiblingSubtasks {
    static final ScopedValue<SiblingSubtasks> SHARED = ScopedValue.newInstance();
    int visits;

    public static void main(String[] args) throws Exception {
        ScopedValue.where(SHARED, new SiblingSubtasks()).call(() -> {
            try (var scope = StructuredTaskScope.open()) {
                scope.fork(() -> SHARED.get().visits++); // <- race
                Thread.sleep(100);
                scope.fork(() -> SHARED.get().visits++); // <- race
                return scope.join();
            }
        });
    }
}
