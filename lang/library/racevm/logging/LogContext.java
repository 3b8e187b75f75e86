package racevm.logging;

import java.util.HashMap;
import java.util.Map;
import racevm.Concat;
import racevm.Preemptible;
import racevm.Untracked;

/** The keys and values that a thread has put into SLF4J's MDC or Log4j's ThreadContext. */
@Untracked
public final class LogContext {
    /** The thread's first entry. They are sorted by key. */
    private static final ThreadLocal<Entry> ENTRIES = new ThreadLocal<>();

    private record Entry(String key, String value, Entry next) {}

    private LogContext() {}

    public static String get(String key) {
        Entry entry = ENTRIES.get();
        while (entry != null && !entry.key.equals(key)) {
            entry = entry.next;
        }
        return entry == null ? null : entry.value;
    }

    /** A null value removes the key. */
    public static void put(String key, String value) {
        ENTRIES.set(with(ENTRIES.get(), key, value));
    }

    private static Entry with(Entry first, String key, String value) {
        if (first != null && first.key.compareTo(key) < 0) {
            return new Entry(first.key, first.value, with(first.next, key, value));
        }
        Entry rest = first != null && first.key.equals(key) ? first.next : first;
        return value == null ? rest : new Entry(key, value, rest);
    }

    public static void clear() {
        ENTRIES.remove();
    }

    @Preemptible("the entries are this thread's own")
    public static Map<String, String> copy() {
        Map<String, String> copy = new HashMap<>();
        for (Entry entry = ENTRIES.get(); entry != null; entry = entry.next) {
            copy.put(entry.key, entry.value);
        }
        return copy;
    }

    static void addTo(Concat line) {
        String separator = " {";
        for (Entry entry = ENTRIES.get(); entry != null; entry = entry.next) {
            line.add(separator).add(entry.key).add('=').add(entry.value).add(entry.next == null ? "}" : "");
            separator = ", ";
        }
    }
}
