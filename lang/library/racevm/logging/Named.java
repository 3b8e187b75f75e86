package racevm.logging;

import java.util.function.Function;
import racevm.Preemptible;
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

    @Preemptible("of two values that are made at once, the first is kept")
    public T findOrMake(String name, Function<String, T> make) {
        T made = find(Require.nonNull(name)) == null ? make.apply(name) : null;
        if (find(name) == null) {
            newest = new Entry<>(name, made, newest);
        }
        return find(name);
    }
}
