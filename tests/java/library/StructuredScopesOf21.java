// no oracle: only JDK 21 has this form of the two previews. The output is what that JDK prints.
// racevm run => clean
import java.time.Instant;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.StructuredTaskScope.Subtask;

public class StructuredScopesOf21 {
    static final ScopedValue<String> USER = ScopedValue.newInstance();

    static class Collecting<T> extends StructuredTaskScope<T> {
        private final Queue<T> results = new ConcurrentLinkedQueue<>();

        @Override
        protected void handleComplete(Subtask<? extends T> subtask) {
            if (subtask.state() == Subtask.State.SUCCESS) results.add(subtask.get());
        }

        @Override
        public Collecting<T> joinUntil(Instant deadline) throws InterruptedException, TimeoutException {
            super.joinUntil(deadline);
            return this;
        }

        List<T> results() {
            ensureOwnerAndJoined();
            return results.stream().sorted().toList();
        }
    }

    static void show(String what, Callable<?> action) {
        try {
            System.out.println(what + ": " + action.call());
        } catch (Exception e) {
            System.out.println(what + ": " + e + Arrays.toString(e.getSuppressed()));
        }
    }

    static <T> T after(int millis, T value) throws InterruptedException {
        Thread.sleep(millis);
        return value;
    }

    static String fail(String message) {
        throw new ArithmeticException(message);
    }

    public static void main(String[] args) throws Exception {
        Callable<String> user = USER::get;
        ScopedValue.runWhere(USER, "run", () -> show("runWhere", user));
        show("callWhere", () -> ScopedValue.callWhere(USER, "a", user) + ScopedValue.callWhere(USER, "b", () -> USER.get()));
        show("getWhere", () -> ScopedValue.getWhere(USER, "c", USER::get) + USER.orElse(null));
        show("carrier", () -> ScopedValue.where(USER, "d").call(user) + ScopedValue.where(USER, "e").get(() -> USER.get()));
        show("both", () -> ScopedValue.where(USER, "guest").call(() -> {
            try (var scope = new StructuredTaskScope.ShutdownOnFailure()) {
                java.util.function.Supplier<String> name = scope.fork(user);
                Subtask<Integer> number = scope.fork(() -> after(10, 7));
                show("too soon", number::get);
                show("too soon", scope::exception);
                scope.join().throwIfFailed();
                return name.get() + number.get() + scope.exception() + scope.isShutdown();
            }
        }));
        show("failure", () -> {
            try (var scope = new StructuredTaskScope.ShutdownOnFailure("named", Thread.ofPlatform().factory())) {
                Subtask<Integer> slow = scope.fork(() -> after(60_000, 1));
                scope.fork(() -> fail("first"));
                scope.join();
                show("slow", slow::get);
                show("late fork", () -> scope.fork(user).state() + " " + scope.join());
                show("wrapped", () -> { scope.throwIfFailed(IllegalArgumentException::new); return null; });
                scope.throwIfFailed();
                return null;
            }
        });
        for (List<Callable<String>> tasks : List.<List<Callable<String>>>of(
                List.of(), List.of(() -> fail("only")), List.of(() -> fail("one"), () -> after(50, "won"), () -> after(60_000, "")))) {
            show("success", () -> {
                try (var scope = new StructuredTaskScope.ShutdownOnSuccess<String>()) {
                    tasks.forEach(scope::fork);
                    return scope.join().result();
                }
            });
        }
        show("subclass", () -> {
            try (Collecting<Integer> scope = new Collecting<>()) {
                scope.fork(() -> scope.fork(() -> 2) == null ? 0 : 1);
                scope.fork(() -> after(60_000, 3));
                try {
                    scope.joinUntil(Instant.now().plusMillis(500));
                } catch (TimeoutException late) {
                    show("late", scope::results);
                    scope.shutdown();
                }
                scope.join();
                return scope.results();
            }
        });
        StructuredTaskScope<Object> scope = new StructuredTaskScope<>("last", Thread.ofVirtual().factory());
        show("task", () -> scope.fork(user).task() == user);
        show("stranger", () -> CompletableFuture.runAsync(scope::shutdown, task -> new Thread(task).start()).get());
        show("no join", () -> { scope.close(); return null; });
        show("closed", () -> scope.fork(user));
        show("closed", scope::join);
        show("closed", scope::toString);
    }
}
