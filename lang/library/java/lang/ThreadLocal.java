package java.lang;

import java.util.function.Supplier;
import racevm.Mark;
import racevm.Untracked;
import racevm.Vm;

/** The values live in a table in each Thread, so using them writes nothing that threads share. */
@Untracked
public class ThreadLocal<T> {
    private final int hash = Vm.identityHash(this);

    public ThreadLocal() {}

    public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier) {
        if (supplier == null) {
            throw new NullPointerException();
        }
        return new ThreadLocal<S>() {
            @Override
            protected S initialValue() {
                return supplier.get();
            }
        };
    }

    protected T initialValue() {
        return null;
    }

    @SuppressWarnings("unchecked")
    @Mark.ShowsWorker
    public T get() {
        Binding binding = table().find(this);
        if (binding != null) {
            return (T) binding.value;
        }
        T value = initialValue();
        table().put(this, value);
        return value;
    }

    public void set(T value) {
        table().put(this, value);
    }

    public void remove() {
        table().remove(this);
    }

    Table table() {
        Thread thread = Vm.currentThread();
        if (thread.locals == null) {
            thread.locals = new Table();
        }
        return thread.locals;
    }

    Object inherit(Object parentValue) {
        return parentValue;
    }

    private static final class Binding {
        final ThreadLocal<?> key;
        Object value;
        Binding next;

        Binding(ThreadLocal<?> key, Object value) {
            this.key = key;
            this.value = value;
        }
    }

    static class Table {
        private Binding[] buckets = new Binding[4];
        private int size;

        private Binding find(ThreadLocal<?> key) {
            Binding binding = buckets[key.hash & (buckets.length - 1)];
            while (binding != null && binding.key != key) {
                binding = binding.next;
            }
            return binding;
        }

        private void put(ThreadLocal<?> key, Object value) {
            Binding binding = find(key);
            if (binding != null) {
                binding.value = value;
                return;
            }
            if (++size > buckets.length) {
                grow();
            }
            link(new Binding(key, value));
        }

        private void link(Binding binding) {
            int index = binding.key.hash & (buckets.length - 1);
            binding.next = buckets[index];
            buckets[index] = binding;
        }

        private void grow() {
            Binding[] old = buckets;
            buckets = new Binding[old.length * 2];
            for (Binding chain : old) {
                linkAllBut(chain, null);
            }
        }

        private void remove(ThreadLocal<?> key) {
            if (find(key) != null) {
                int index = key.hash & (buckets.length - 1);
                Binding chain = buckets[index];
                buckets[index] = null;
                linkAllBut(chain, key);
                size--;
            }
        }

        private void linkAllBut(Binding chain, ThreadLocal<?> dropped) {
            while (chain != null) {
                Binding next = chain.next;
                if (chain.key != dropped) {
                    link(chain);
                }
                chain = next;
            }
        }

        Table forChild() {
            Table child = new Table();
            for (Binding chain : buckets) {
                for (Binding binding = chain; binding != null; binding = binding.next) {
                    child.put(binding.key, binding.key.inherit(binding.value));
                }
            }
            return child;
        }
    }
}
