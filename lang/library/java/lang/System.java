package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import racevm.Boot;
import racevm.ConsoleInput;
import racevm.ConsoleOutput;
import racevm.Garbage;
import racevm.Mark;
import racevm.Untracked;
import racevm.Vm;

/** The console, the clocks and the system properties. Nothing of the host shows through them. */
@Untracked
public final class System {
    // Not final as in Java, since the three setters assign them.
    public static InputStream in = new ConsoleInput();
    public static PrintStream out = new PrintStream(new ConsoleOutput(1));
    public static PrintStream err = new PrintStream(new ConsoleOutput(2));

    private System() {}

    public static void setIn(InputStream stream) {
        Vm.switchPoint();
        in = stream;
    }

    public static void setOut(PrintStream stream) {
        Vm.switchPoint();
        out = stream;
    }

    public static void setErr(PrintStream stream) {
        Vm.switchPoint();
        err = stream;
    }

    public static long currentTimeMillis() {
        return Vm.currentTimeMillis();
    }

    public static long nanoTime() {
        return Vm.nanoTime();
    }

    @Mark.CopiesForCaller
    public static void arraycopy(Object from, int fromIndex, Object to, int toIndex, int length) {
        Vm.arraycopy(from, fromIndex, to, toIndex, length);
    }

    public static int identityHashCode(Object object) {
        return object == null ? 0 : Vm.identityHash(object);
    }

    public static String lineSeparator() {
        return "\n";
    }

    public static Properties getProperties() {
        return SystemProperties.table();
    }

    public static String getProperty(String key) {
        Vm.switchPoint();
        return SystemProperties.get(key);
    }

    public static String getProperty(String key, String fallback) {
        Vm.switchPoint();
        String value = SystemProperties.get(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        Vm.switchPoint();
        return SystemProperties.set(key, Objects.requireNonNull(value));
    }

    public static String clearProperty(String key) {
        Vm.switchPoint();
        return SystemProperties.set(key, null);
    }

    public static String getenv(String name) {
        Objects.requireNonNull(name);
        return null;
    }

    public static Map<String, String> getenv() {
        return Collections.emptyMap();
    }

    public static void exit(int status) {
        Boot.exit(status);
    }

    public static void gc() {
        Garbage.collect();
    }

    /** Nothing is ever waiting to be finalised. */
    public static void runFinalization() {}

    public static SecurityManager getSecurityManager() {
        return null;
    }
}
