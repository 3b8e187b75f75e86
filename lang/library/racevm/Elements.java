package racevm;

import java.util.ArrayList;
import java.util.List;

/** Reads an iterable once, for assertions. */
public final class Elements {
    private Elements() {}

    public static <T> List<T> of(Iterable<? extends T> source) {
        List<T> list = new ArrayList<>();
        for (T element : source) {
            list.add(element);
        }
        return list;
    }
}
