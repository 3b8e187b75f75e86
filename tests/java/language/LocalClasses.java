// Local and anonymous classes capture variables, also on behalf of each other.
// racevm run => clean
import java.util.*;
import java.util.function.Supplier;

public class LocalClasses {
    final Supplier<String> early;
    LocalClasses(Supplier<String> early) { this.early = early; }

    LocalClasses(String text) {
        this(new Supplier<>() { public String get() { return text + "!"; } });
    }

    public static void main(String[] args) {
        long base = args.length + 100;
        String suffix = "x".repeat(2);
        class Counter {
            final long start = base;
            String show(int depth) { return depth == 0 ? start + suffix : new Counter().show(depth - 1); }
            class Part { double half() { return base / 2.0; } }
        }
        class Loud extends Counter {
            String show(int depth) { return super.show(depth).toUpperCase() + args.length; }
        }
        class User { Counter make() { return new Loud() {}; } }
        Supplier<Counter> viaLambda = () -> new Counter(), viaReference = Loud::new;
        System.out.println(viaLambda.get().show(2) + " " + viaReference.get().show(1) + " " + new User().make().new Part().half());
        List<Runnable> tasks = new ArrayList<>() {{ add(() -> System.out.println(size() + suffix)); }};
        for (int i = 0; i < 2; i++) {
            int copy = i;
            tasks.add(new Runnable() {
                public void run() {
                    new Object() { void nested() { System.out.println(copy + base); } }.nested();
                }
            });
        }
        tasks.forEach(Runnable::run);
        var point = new Object() { int x = 3; int twice() { return 2 * x; } };
        point.x++;
        enum Mode { ON }
        interface Shape { int sides(); }
        record Square(int sides) implements Shape {}
        System.out.println(point.twice() + " " + Mode.ON + " " + new Square(4) + " " + new LocalClasses("early").early.get());
    }
}
