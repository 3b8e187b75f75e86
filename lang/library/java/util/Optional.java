package java.util;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A value that may be absent. */
public final class Optional<T> {
    private static final Optional<Object> ABSENT = new Optional<Object>(null);

    private final T value;

    private Optional(T value) { this.value = value; }

    public static <T> Optional<T> empty() { return (Optional<T>) ABSENT; }

    public static <T> Optional<T> of(T value) { return new Optional<T>(Objects.requireNonNull(value)); }

    public static <T> Optional<T> ofNullable(T value) {
        return value == null ? Optional.<T>empty() : new Optional<T>(value);
    }

    public boolean isPresent() { return value != null; }

    public boolean isEmpty() { return value == null; }

    public T get() { return orElseThrow(); }

    public void ifPresent(Consumer<? super T> action) {
        if (isPresent()) action.accept(value);
    }

    public void ifPresentOrElse(Consumer<? super T> action, Runnable otherwise) {
        if (isPresent()) action.accept(value);
        else otherwise.run();
    }

    public Optional<T> filter(Predicate<? super T> wanted) {
        Objects.requireNonNull(wanted);
        return isEmpty() || wanted.test(value) ? this : Optional.<T>empty();
    }

    public <U> Optional<U> map(Function<? super T, ? extends U> function) {
        Objects.requireNonNull(function);
        return Optional.<U>ofNullable(isEmpty() ? null : function.apply(value));
    }

    public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> function) {
        Objects.requireNonNull(function);
        if (isEmpty()) return Optional.<U>empty();
        return Objects.requireNonNull((Optional<U>) function.apply(value));
    }

    public Optional<T> or(Supplier<? extends Optional<? extends T>> other) {
        Objects.requireNonNull(other);
        return isPresent() ? this : Objects.requireNonNull((Optional<T>) other.get());
    }

    public T orElse(T other) { return isPresent() ? value : other; }

    public T orElseGet(Supplier<? extends T> other) { return isPresent() ? value : other.get(); }

    public T orElseThrow() {
        if (isEmpty()) throw new NoSuchElementException("No value present");
        return value;
    }

    public <X extends Throwable> T orElseThrow(Supplier<? extends X> failure) throws X {
        if (isEmpty()) throw failure.get();
        return value;
    }

    public boolean equals(Object object) {
        return object instanceof Optional<?> other && Objects.equals(value, other.value);
    }

    public int hashCode() { return Objects.hashCode(value); }

    public String toString() { return isPresent() ? "Optional[" + value + "]" : "Optional.empty"; }

    public Stream<T> stream() {
        return Stream.ofNullable(orElse(null));
    }
}
