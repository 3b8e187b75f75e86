package org.apache.logging.log4j;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import racevm.logging.LogContext;

/** A map that appears in each line that this thread logs, and a stack. A new thread inherits neither. */
public final class ThreadContext {
    private static final ThreadLocal<Deque<String>> STACK = ThreadLocal.withInitial(ArrayDeque::new);

    private ThreadContext() {}

    public static void put(String key, String value) { LogContext.put(key, value); }
    public static void putAll(Map<String, String> entries) { entries.forEach(LogContext::put); }
    public static String get(String key) { return LogContext.get(key); }
    public static boolean containsKey(String key) { return get(key) != null; }
    public static void remove(String key) { put(key, null); }
    public static void removeAll(Iterable<String> keys) { keys.forEach(ThreadContext::remove); }
    public static void clearMap() { LogContext.clear(); }
    public static boolean isEmpty() { return getContext().isEmpty(); }
    public static Map<String, String> getContext() { return LogContext.copy(); }
    public static Map<String, String> getImmutableContext() { return Collections.unmodifiableMap(getContext()); }

    public static void putIfNull(String key, String value) {
        if (!containsKey(key)) {
            put(key, value);
        }
    }

    public static void push(String message) { STACK.get().push(message); }
    public static String pop() { return getDepth() == 0 ? "" : STACK.get().pop(); }
    public static String peek() { return getDepth() == 0 ? "" : STACK.get().peek(); }
    public static int getDepth() { return STACK.get().size(); }
    public static void clearStack() { STACK.remove(); }
    public static void removeStack() { clearStack(); }

    public static void clearAll() {
        clearMap();
        clearStack();
    }
}
