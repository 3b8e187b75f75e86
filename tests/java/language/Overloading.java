// Overloads are chosen by static type: widening first, then boxing, then variable arguments.
// racevm run => clean
import java.util.concurrent.Callable;
import java.util.function.*;

public class Overloading {
    static String f(long n) { return "long"; }
    static String f(double n) { return "double"; }
    static String f(Integer n) { return "Integer"; }
    static String f(Object o) { return "Object"; }
    static String f(CharSequence s) { return "CharSequence"; }
    static String f(int... n) { return "int..."; }
    static String g(Object o) { return "Object"; }
    static String g(String s) { return "String"; }
    static String h(int a, long b) { return "int,long"; }
    static String h(long a, long b) { return "long,long"; }
    static <T extends Number> String h(T a, T b) { return "numbers"; }
    static <T> String h(T a, T b) { return "any"; }
    static String run(Runnable r) { return "Runnable"; }
    static String run(Callable<?> c) { return "Callable"; }
    static String map(ToIntFunction<String> f) { return "int"; }
    static String map(Function<String, Integer> f) { return "boxed"; }
    static class Base { String m(Object o) { return "Base.Object"; } }
    static class Derived extends Base { String m(String s) { return "Derived.String"; } }

    public static void main(String[] args) {
        System.out.println(f(1) + " " + f('c') + " " + f(1f) + " " + f((Integer) 1) + " " + f((Short) (short) 1) + " " + f(true));
        System.out.println(f("s") + " " + f() + " " + f(1, 2) + " " + f(new int[0]) + " " + g(null) + " " + g((Object) "s"));
        System.out.println(h(1, 1) + " " + h(1L, 1) + " " + h(1.0, 1) + " " + h("a", 1));
        System.out.println(run(() -> {}) + " " + run(() -> 1) + " " + run(() -> g("")) + " " + run(() -> System.out.println()) + " " + run(() -> { throw new Error(); }));
        System.out.println(map((String s) -> s.length()) + " " + map((String s) -> Integer.valueOf(1)));
        Base base = new Derived();
        System.out.println(base.m("s") + " " + new Derived().m("s") + " " + new Derived().m(1));
    }
}
