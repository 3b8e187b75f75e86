package java.lang;

import java.util.NoSuchElementException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import racevm.Nesting;
import racevm.Nesting.Binding;
import racevm.Require;
import racevm.Untracked;

/** It has the methods of Java 21 as well as those of 25. Binding and reading order nothing. */
@Untracked
public final class ScopedValue<T> {
    private ScopedValue() {}

    @FunctionalInterface
    public interface CallableOp<T, X extends Throwable> {
        T call() throws X;
    }

    public static final class Carrier {
        private final Binding bindings;

        private Carrier(Binding bindings) {
            this.bindings = bindings;
        }

        public <T> Carrier where(ScopedValue<T> key, T value) {
            return new Carrier(new Binding(Require.nonNull(key), value, bindings));
        }

        public <T> T get(ScopedValue<T> key) {
            return valueOf(key.find(bindings), "No mapping present");
        }

        public <R, X extends Throwable> R call(CallableOp<? extends R, X> operation) throws X {
            Nesting nesting = Nesting.current();
            return nesting.<R, X>callWith(stack(bindings, nesting.bindings), operation);
        }

        /** The form of Java 21. Its variable arity keeps a call with a lambda from being ambiguous. */
        public <R> R call(Callable<? extends R> operation, Void... nothing) throws Exception {
            return this.<R, Exception>call((CallableOp<R, Exception>) operation::call);
        }

        public <R> R get(Supplier<? extends R> operation) {
            return this.<R, RuntimeException>call((CallableOp<R, RuntimeException>) operation::get);
        }

        public void run(Runnable operation) {
            this.<Object, RuntimeException>call(() -> {
                operation.run();
                return null;
            });
        }

        private static Binding stack(Binding top, Binding base) {
            return top == null ? base : new Binding(top.key, top.value, stack(top.outer, base));
        }
    }

    public static <T> ScopedValue<T> newInstance() {
        return new ScopedValue<T>();
    }

    public static <T> Carrier where(ScopedValue<T> key, T value) {
        return new Carrier(null).where(key, value);
    }

    public static <T> void runWhere(ScopedValue<T> key, T value, Runnable operation) {
        where(key, value).run(operation);
    }

    public static <T, R, X extends Throwable> R callWhere(
            ScopedValue<T> key, T value, CallableOp<? extends R, X> operation) throws X {
        return where(key, value).<R, X>call(operation);
    }

    public static <T, R> R callWhere(ScopedValue<T> key, T value, Callable<? extends R> operation, Void... nothing)
            throws Exception {
        return where(key, value).<R>call(operation);
    }

    public static <T, R> R getWhere(ScopedValue<T> key, T value, Supplier<? extends R> operation) {
        return where(key, value).<R>get(operation);
    }

    public T get() {
        return valueOf(find(Nesting.current().bindings), "ScopedValue not bound");
    }

    public boolean isBound() {
        return find(Nesting.current().bindings) != null;
    }

    /** As in Java 21, the fallback may be null. */
    public T orElse(T fallback) {
        return isBound() ? get() : fallback;
    }

    public <X extends Throwable> T orElseThrow(Supplier<? extends X> failure) throws X {
        Require.nonNull(failure);
        if (!isBound()) {
            throw failure.get();
        }
        return get();
    }

    private Binding find(Binding binding) {
        while (binding != null && binding.key != this) {
            binding = binding.outer;
        }
        return binding;
    }

    @SuppressWarnings("unchecked")
    private static <T> T valueOf(Binding binding, String ifAbsent) {
        if (binding == null) {
            throw new NoSuchElementException(ifAbsent);
        }
        return (T) binding.value;
    }
}
