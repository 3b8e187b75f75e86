// oracle: 25 --enable-preview
// racevm run => clean
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.StructuredTaskScope.*;
import java.util.concurrent.atomic.*;

public class StructuredScopes {
    static final ScopedValue<String> USER = ScopedValue.newInstance(), ROLE = ScopedValue.newInstance();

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

    static void values() throws Exception {
        show("unbound", USER::get);
        show("fallback", () -> USER.orElse("nobody") + USER.isBound());
        show("own failure", () -> USER.orElseThrow(() -> new java.io.IOException("none")));
        show("carrier", () -> ScopedValue.where(USER, "a").where(USER, "b").get(USER));
        show("not carried", () -> ScopedValue.where(USER, "a").get(ROLE));
        ScopedValue.where(USER, "outer").where(ROLE, null).run(() -> {
            show("rebound", () -> ScopedValue.where(USER, "inner").call(() -> USER.get() + ROLE.get()));
            show("failing", () -> ScopedValue.where(USER, "inner").call(() -> fail("inside")));
            show("restored", USER::get);
            show("plain thread", () -> CompletableFuture.supplyAsync(USER::isBound, task -> new Thread(task).start()).get());
            show("inherited twice", () -> {
                try (var scope = StructuredTaskScope.open(Joiner.<String>anySuccessfulResultOrThrow())) {
                    scope.fork(() -> {
                        try (StructuredTaskScope<String, Void> inner = StructuredTaskScope.open()) {
                            Subtask<String> user = inner.fork(USER::get);
                            inner.join();
                            return user.get() + Thread.currentThread().isVirtual();
                        }
                    });
                    return scope.join();
                }
            });
        });
    }

    static void policies() {
        AtomicBoolean interrupted = new AtomicBoolean();
        show("first failure", () -> {
            try (var scope = StructuredTaskScope.open()) {
                Subtask<?> slow = scope.fork(() -> {
                    try {
                        Thread.sleep(60_000);
                    } catch (InterruptedException e) {
                        interrupted.set(true);
                    }
                });
                Subtask<?> failed = scope.fork(() -> fail("first"));
                show("join", scope::join);
                show("slow", slow::get);
                show("slow", slow::exception);
                show("late fork", () -> scope.fork(() -> 1));
                return slow.state() + " " + failed.exception() + scope.isCancelled() + failed.toString().replaceAll(".*\\[", "[");
            }
        });
        show("interrupted", interrupted::get);
        show("all", () -> {
            try (var scope = StructuredTaskScope.open(Joiner.<Integer>allSuccessfulOrThrow())) {
                scope.fork(() -> after(30, 1));
                scope.fork(() -> 2);
                return scope.join().map(Subtask::get).toList();
            }
        });
        for (List<Callable<String>> tasks : List.<List<Callable<String>>>of(
                List.of(), List.of(() -> fail("only")), List.of(() -> fail("one"), () -> after(50, null), () -> after(60_000, "")))) {
            show("any", () -> {
                try (var scope = StructuredTaskScope.open(Joiner.<String>anySuccessfulResultOrThrow())) {
                    tasks.forEach(scope::fork);
                    return scope.join();
                }
            });
        }
        show("until", () -> {
            try (var scope = StructuredTaskScope.open(Joiner.<String>allUntil(it -> it.state() == Subtask.State.FAILED))) {
                scope.fork(() -> "quick");
                scope.fork(() -> fail(after(200, "then")));
                scope.fork(() -> after(60_000, "slow"));
                return scope.join().map(Subtask::state).toList();
            }
        });
        show("own joiner", () -> {
            Queue<String> seen = new ConcurrentLinkedQueue<>();
            Joiner<String, Queue<String>> joiner = new Joiner<>() {
                public boolean onComplete(Subtask<? extends String> subtask) { return !seen.add(subtask.get()); }
                public Queue<String> result() { return seen; }
            };
            ThreadFactory factory = Thread.ofVirtual().name("duke-", 0).factory();
            try (var scope = StructuredTaskScope.open(joiner, it -> it.withThreadFactory(factory).withName("named"))) {
                scope.fork(() -> Thread.currentThread().getName());
                return scope.join() + " " + scope;
            }
        });
        show("timeout", () -> {
            try (var scope = StructuredTaskScope.open(Joiner.awaitAll(), it -> it.withTimeout(Duration.ofMillis(50)))) {
                Subtask<?> slow = scope.fork(() -> after(60_000, 1));
                show("join", scope::join);
                show("slow", slow::get);
                return scope.isCancelled();
            }
        });
    }

    static void misuse() {
        Subtask<?>[] kept = new Subtask<?>[1];
        show("no join", () -> {
            try (var scope = StructuredTaskScope.open()) {
                kept[0] = scope.fork(() -> after(60_000, 1));
                return kept[0].get();
            }
        });
        show("after close", kept[0]::get);
        show("foreign fork", () -> {
            try (var scope = StructuredTaskScope.open()) {
                scope.fork(() -> scope.fork(() -> 1));
                return scope.join();
            }
        });
        show("interrupted join", () -> {
            try (var scope = StructuredTaskScope.open()) {
                scope.fork(() -> after(60_000, 1));
                Thread.currentThread().interrupt();
                show("join", scope::join);
                return scope.join();
            }
        });
        show("no thread", () -> {
            try (var scope = StructuredTaskScope.open(Joiner.awaitAll(), it -> it.withThreadFactory(task -> null))) {
                return scope.fork(() -> 1);
            }
        });
        show("rebound fork", () -> {
            try (var scope = StructuredTaskScope.open()) {
                return ScopedValue.where(USER, "new").call(() -> scope.fork(() -> 1));
            }
        });
        show("left open", () -> ScopedValue.where(USER, "new").call(() -> StructuredTaskScope.open() + fail("too")));
        show("out of order", () -> {
            var outer = StructuredTaskScope.open();
            var inner = StructuredTaskScope.open();
            show("outer", () -> { outer.close(); return null; });
            inner.close();
            outer.close();
            return inner.isCancelled();
        });
    }

    public static void main(String[] args) throws Exception {
        values();
        policies();
        misuse();
    }
}
