// Annotations may be declared and used anywhere, and change nothing.
// racevm run => clean
import java.lang.annotation.*;
import java.util.*;

public class Annotations {
    @Documented
    @Retention(RetentionPolicy.SOURCE)
    @Target({ElementType.FIELD, ElementType.METHOD})
    @interface GuardedBy {
        int LIMIT = 3;
        String value() default "this";
        Class<?>[] types() default {Object.class, int[].class};
    }

    @Target(ElementType.TYPE_USE) @interface NonNull {}
    @FunctionalInterface interface Action { void run(@Deprecated int n); }
    enum Level { @Deprecated LOW, HIGH }

    @GuardedBy(value = "lock", types = {}) private static @NonNull List<@NonNull String> names = new @NonNull ArrayList<>();
    @java.lang.SuppressWarnings("unused")
    public static void main(String[] args) {
        @SuppressWarnings("all") Object name = (@NonNull String) "name";
        names.add(name + " " + Level.LOW + " " + GuardedBy.LIMIT);
        Action action = n -> System.out.println(names.get(n));
        action.run(0);
    }
}
