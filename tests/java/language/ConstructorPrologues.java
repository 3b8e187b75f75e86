// Statements before `super(...)` and `this(...)`.
// racevm run => clean
// oracle: 25
import java.util.function.*;

public class ConstructorPrologues {
    static class Base {
        Base(Object note) {
            System.out.println("base " + note + ", " + this);
        }
    }

    static class Derived extends Base {
        final int early;
        String plain;
        final int late;
        int initialised = say("initialiser") + this.early;

        Derived(int value) {
            if (value < 0) throw new IllegalArgumentException("negative");
            int doubled = value * say("prologue");
            early = doubled;
            this.plain = "set";
            class Local {
                public String toString() { return "local " + doubled; }
            }
            Supplier<Object> supplier = Local::new;
            super(supplier.get());
            late = doubled + 1;
            System.out.println(this + " " + new Local() + " " + new Object() { int seen = late; }.seen);
        }

        Derived(Object text) {
            if (!(text instanceof String digits)) throw new IllegalArgumentException("no text");
            int value;
            try {
                value = Integer.parseInt(digits);
            } catch (NumberFormatException _) {
                value = 0;
            }
            this(value);
            System.out.println("parsed " + digits);
        }

        @Override
        public String toString() {
            return early + " " + plain + " " + late + " " + initialised;
        }
    }

    record Range(int low, int high) {
        Range(int[] values) {
            int low = values[0], high = low;
            for (int value : values) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
            this(low, high);
        }
    }

    enum Size {
        SMALL("s");

        final int length;

        Size(int length) { this.length = length; }

        Size(String name) {
            String twice = name + name;
            this(twice.length());
        }
    }

    int outer = 5;

    class Inner {
        Inner() {
            outer++;
            Runnable shows = new Runnable() {
                public void run() { System.out.println("outer " + outer); }
            };
            shows.run();
            super();
        }
    }

    static int say(String what) {
        System.out.println(what);
        return 2;
    }

    public static void main(String[] args) {
        new Derived("21");
        try {
            new Derived(-1);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(new Range(new int[] {3, 9, 1}) + " " + Size.SMALL.length);
        new ConstructorPrologues().new Inner();
    }
}
