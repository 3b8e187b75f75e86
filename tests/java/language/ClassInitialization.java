// A class is initialised at its first use, once, after its superclass.
// racevm run => clean
public class ClassInitialization {
    static int log(String what) { System.out.println(what); return 1; }
    interface Plain { int P = log("Plain"); }
    interface WithDefault { int D = log("WithDefault"); default void f() {} }
    static class Base { static int base = log("Base"); }

    static class Derived extends Base implements Plain, WithDefault {
        static final int CONSTANT = 6 * 7;
        static { log("Derived"); }
    }

    static class Ping { static int value = Pong.value + 1; }
    static class Pong { static int value = Ping.value + 10; }

    static class Singleton {
        static final Singleton INSTANCE = new Singleton();
        static int size = 5;
        final int seen = size;
    }

    static class Failing { static int value = 1 / (log("Failing") - 1); }
    static { log("main class"); }

    public static void main(String[] args) {
        System.out.println(Derived.CONSTANT + " " + new Derived[1].length + " " + Derived.class.getSimpleName());
        System.out.println(Derived.base);
        new Derived();
        new Derived();
        System.out.println(Derived.P);
        System.out.println(Ping.value + " " + Pong.value + " " + Singleton.INSTANCE.seen);
        try {
            Failing.value++;
        } catch (ExceptionInInitializerError e) {
            System.out.println(e.getCause());
        }
        try {
            Failing.value++;
        } catch (NoClassDefFoundError e) {
            System.out.println(e.getMessage());
        }
    }
}
