package java.util.stream;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The gatherers that come with Java. */
public final class Gatherers {
    private Gatherers() {}

    /** The result of a fold so far. */
    private static final class Total<R> {
        R value;

        Total(R value) {
            this.value = value;
        }
    }

    public static <T> Gatherer<T, ?, List<T>> windowFixed(int size) {
        return windows(size, size);
    }

    public static <T> Gatherer<T, ?, List<T>> windowSliding(int size) {
        return windows(size, 1);
    }

    /** Each window starts {@code step} elements after the last. The final one may be short, if it has any new. */
    private static <T> Gatherer<T, ?, List<T>> windows(int size, int step) {
        if (size < 1) {
            throw new IllegalArgumentException("'windowSize' must be greater than zero");
        }
        class Window {
            final List<T> elements = new ArrayList<>();
            boolean hasNew;

            boolean pushTo(Gatherer.Downstream<? super List<T>> downstream) {
                List<T> copy = new ArrayList<>(elements);
                elements.subList(0, Math.min(step, copy.size())).clear();
                hasNew = false;
                return downstream.push(Collections.unmodifiableList(copy));
            }
        }
        return Gatherer.<T, Window, List<T>>ofSequential(
                () -> new Window(),
                (window, element, downstream) -> {
                    window.hasNew = window.elements.add(element);
                    return window.elements.size() < size || window.pushTo(downstream);
                },
                (window, downstream) -> {
                    if (window.hasNew) {
                        window.pushTo(downstream);
                    }
                });
    }

    public static <T, R> Gatherer<T, ?, R> fold(
            Supplier<R> initial, BiFunction<? super R, ? super T, ? extends R> folder) {
        Objects.requireNonNull(initial);
        Objects.requireNonNull(folder);
        return Gatherer.<T, Total<R>, R>ofSequential(
                () -> new Total<R>(initial.get()),
                (total, element, downstream) -> {
                    total.value = folder.apply(total.value, element);
                    return true;
                },
                (total, downstream) -> downstream.push(total.value));
    }

    public static <T, R> Gatherer<T, ?, R> scan(
            Supplier<R> initial, BiFunction<? super R, ? super T, ? extends R> scanner) {
        Objects.requireNonNull(initial);
        Objects.requireNonNull(scanner);
        return Gatherer.<T, Total<R>, R>ofSequential(
                () -> new Total<R>(initial.get()),
                (total, element, downstream) -> downstream.push(total.value = scanner.apply(total.value, element)));
    }

    /** Each element gets a virtual thread. Results are passed on in order, the oldest when the limit is reached. */
    public static <T, R> Gatherer<T, ?, R> mapConcurrent(int mostAtOnce, Function<? super T, ? extends R> mapper) {
        if (mostAtOnce < 1) {
            throw new IllegalArgumentException("'maxConcurrency' must be greater than 0");
        }
        Objects.requireNonNull(mapper);
        return Gatherer.<T, Queue<Call<R>>, R>ofSequential(
                () -> new ArrayDeque<Call<R>>(),
                (calls, element, downstream) -> {
                    calls.add(new Call<R>(() -> mapper.apply(element)));
                    return calls.size() < mostAtOnce || downstream.push(oldestResult(calls));
                },
                (calls, downstream) -> {
                    while (!calls.isEmpty()) {
                        downstream.push(oldestResult(calls));
                    }
                });
    }

    /** A failure interrupts the other calls, and waits for them to end. */
    private static <R> R oldestResult(Queue<Call<R>> calls) {
        Call<R> oldest = calls.remove();
        oldest.awaitEnd();
        if (oldest.failure == null) {
            return oldest.result;
        }
        calls.forEach(call -> call.thread.interrupt());
        calls.forEach(call -> call.awaitEnd());
        throw oldest.failure instanceof RuntimeException unchecked ? unchecked : new RuntimeException(oldest.failure);
    }

    private static final class Call<R> {
        final Thread thread;
        R result;
        Throwable failure;

        Call(Supplier<R> work) {
            thread = Thread.startVirtualThread(() -> {
                try {
                    result = work.get();
                } catch (Throwable thrown) {
                    failure = thrown;
                }
            });
        }

        void awaitEnd() {
            try {
                thread.join();
            } catch (InterruptedException interruption) {
                awaitEnd();
                Thread.currentThread().interrupt();
            }
        }
    }
}
