package racevm.logging;

import java.util.function.Function;
import racevm.Require;
import racevm.Untracked;

/** Keeps one object for each name, since programs compare loggers and markers, and lock them. */
@Untracked
public final class Named<T> {
    private record Entry<T>(String name, T value, Entry<T> older) {}

    private Entry<T> newest;

    public T find(String name) {
        Entry<T> entry = newest;
        while (entry != null && !entry.name.equals(name)) {
            entry = entry.older;
        }
        return entry == null ? null : entry.value;
    }

    /** {@code make} must be system code, so that no other thread adds the name meanwhile. */
    public T findOrMake(String name, Function<String, T> make) {
        T value = find(Require.nonNull(name));
        if (value == null) {
            value = make.apply(name);
            newest = new Entry<>(name, value, newest);
        }
        return value;
    }
}
