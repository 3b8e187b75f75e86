// Constructors, field initialisers and blocks run in Java's order.
// racevm run => clean
public class ObjectInitialization {
    static int log(String what) { System.out.println(what); return what.length(); }

    static class Base {
        int a = log("Base.a");
        { log("Base block"); }
        Base(int n) { log("Base(int)"); show(); }
        void show() {}
    }

    static class Derived extends Base {
        final int constant = 5;
        int b = log("Derived.b"), overwritten = 0, kept;
        final String late;
        { late = "late" + b; }
        Derived() { this(log("argument of this")); log("Derived()"); }
        Derived(int n) { super(log("argument of super")); log("Derived(int)"); }
        void show() { System.out.println(constant + " " + b + " " + late + " " + overwritten++ + " " + kept++); }
    }

    public static void main(String[] args) {
        new Derived().show();
        new Base(0) {
            int c = log("anonymous field");
            void show() { System.out.println(args.length + " " + c); }
        }.show();
    }
}
