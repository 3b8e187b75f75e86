// A template: program.rs replaces each word in backticks with random code.
import java.util.*;

public class Skeleton {
    static final int LIMIT = 6 * 7;
    static final byte SMALL = 'a' - 100;
    static int fuel;
    `fields the`

    interface Op {
        int apply(int p);

        default Op then(Op next) { return p -> call(next, call(this, p)); }
    }

    interface Sized {
        default long size(int p) `static-body long`
    }

    static class Base implements Sized {
        `fields my`
        int prints;

        Base() {}
        Base(int p) { this(); my_int = work(p); }
        int work(int p) `body int`
        Object label(int p) `body Object`
        private double secret(int p) `body double`
        @Override public String toString() { return "base" + prints++; }

        class Inner {
            int own = my_int++;

            int work(int p) `body int`
        }
    }

    static class Derived extends Base {
        long my_long = 5;
        int late = 9;

        Derived(int p) { super(trace(p) + 1); late += p; }
        @Override int work(int p) { return late + super.work(p) + more(p); }
        @Override String label(int p) `body String`
        @Override public long size(int p) { return super.size(p) - super.my_long + my_long; }
        int more(int p) `body int`
    }

    enum Colour {
        RED,
        GREEN { @Override int mix(int p) `static-body int` },
        BLUE;

        int mix(int p) { return p * ordinal(); }
    }

    record Pair(int left, double right) implements Sized {
        Pair {
            if (left == 7) throw new IllegalArgumentException("seven");
            left ^= 1;
        }
    }

    static class Cell<T> {
        T value;

        Cell(T value) { this.value = value; }
    }

    static class Lazy {
        static int value = start(3);

        static int start(int p) `static-body int`
    }

    record Resource(int id) implements AutoCloseable {
        @Override public void close() {
            show("closing " + id);
            if (id % 5 == 2) throw new IllegalStateException("close " + id);
        }
    }

    `functions`
    static <T> T same(T x) { return x; }
    static void show(Object x) { System.out.println("object " + x); }
    static String cut(String text) { return text == null || text.length() < 60 ? text : text.substring(0, 40); }
    static int call(Op op, int p) { return --fuel < 0 ? p : op.apply(p); }
    static int twice(int p) { return 2 * p; }
    static long sum(long... terms) { long sum = terms.length; for (long term : terms) sum = 3 * sum + term; return sum; }

    static void caught(Throwable e) {
        // The other messages name class loaders and local variables.
        boolean plain = e instanceof ArithmeticException || e instanceof IndexOutOfBoundsException
                || e instanceof IllegalStateException || e instanceof NegativeArraySizeException;
        show(e.getClass().getName() + " " + (plain ? e.getMessage() : "") + " " + e.getSuppressed().length);
    }

    static void run(Runnable step) {
        fuel = 30;
        try { step.run(); } catch (Throwable e) { caught(e); }
        show(the_boolean + " " + the_byte + the_char + the_short + " " + the_int + " " + the_long + " " + the_float
                + " " + the_double + " " + the_Integer + the_String + Arrays.toString(the_ints));
    }

    public static void main(String[] args) {
        `steps`
    }
}
