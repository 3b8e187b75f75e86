// Which code of another thread has to wait for a static initialiser that is still running.
// racevm run => clean
import java.util.function.Consumer;
import java.util.function.IntFunction;

public class InitializerWaiters {
    /** Runs an action in a thread of its own. */
    static class Probe extends Thread {
        final Runnable action;

        Probe(Runnable action) {
            this.action = action;
            start();
        }

        @Override
        public void run() {
            action.run();
        }

        /** A deadlock if the action waits after all. */
        static void goesOn(String name, Runnable action) {
            report(name, new Probe(action), 0);
        }

        static void waits(String name, Runnable action) {
            report(name, new Probe(action), 20);
        }

        static void report(String name, Probe probe, long patience) {
            try {
                probe.join(patience);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            System.out.println(name + (probe.isAlive() ? " waits" : " goes on"));
        }

        static void nothing() {}

        static void many(Object... all) {}

        static <T> Runnable with(Consumer<T> consumer, T argument) {
            return () -> consumer.accept(argument);
        }

        static Runnable withLength(IntFunction<?> maker) {
            return () -> maker.apply(1);
        }
    }

    static class Finished {
        static int inherited = 1;

        static void inheritedMethod() {}

        void overridable() {}
    }

    static class Busy extends Finished {
        static final int CONSTANT = 3;
        static int field;
        int own;

        static void staticMethod() {}

        void instanceMethod() {}

        Runnable lambdaWithThis() { return () -> own++; }

        Runnable lambdaWithoutThis() { return () -> {}; }

        Runnable superReference() { return super::overridable; }

        Runnable innerConstructor() { return Inner::new; }

        void makesLambda() { Runnable unused = () -> {}; }

        void asserts() { assert own >= 0; }

        void namesClass() { synchronized (Busy.class) { Object array = new Busy[1]; } }

        void usesInherited() { Busy.inheritedMethod(); own = Busy.inherited; }

        class Inner {}

        static class Nested implements Runnable {
            public void run() { int n = CONSTANT; }
        }

        static class Unstarted extends Busy {}

        static class Overtaken extends Busy {}

        static {
            Busy escaped = new Busy();
            class Local {}

            Probe.waits("a lambda", () -> {});
            Probe.waits("a lambda with a variable", () -> escaped.instanceMethod());
            Probe.waits("a lambda of an instance method", escaped.lambdaWithoutThis());
            Probe.goesOn("a lambda with this", escaped.lambdaWithThis());
            Probe.goesOn("making a lambda", escaped::makesLambda);

            Probe.waits("a reference to a static method", Busy::staticMethod);
            Probe.waits("a reference to a constructor", Busy::new);
            Probe.goesOn("a reference to another class", Probe::nothing);
            Probe.goesOn("a reference to an inherited method", Busy::inheritedMethod);
            Probe.goesOn("an unbound reference", Probe.with(Busy::instanceMethod, escaped));
            Probe.goesOn("a reference through super", escaped.superReference());
            Probe.goesOn("a reference to an inner constructor", escaped.innerConstructor());
            Probe.waits("a reference to a local constructor", Local::new);
            Probe.waits("a reference that packs arguments", Probe::many);
            Probe.goesOn("a reference that passes them packed", Probe.<Object[]>with(Probe::many, null));
            Probe.waits("a reference that makes an array", Probe.withLength(int[]::new));
            Probe.waits("a reference that copies an array", Probe.with(int[]::clone, new int[0]));

            Probe.goesOn("a nested class with a constant", new Nested());
            Probe.goesOn("a lambda of an anonymous class", new Runnable() {
                public void run() { Runnable inner = () -> {}; inner.run(); }
            });
            Probe.waits("an anonymous class with a field", new Runnable() {
                public void run() { int n = field; }
            });

            Probe.goesOn("an instance method", escaped::instanceMethod);
            Probe.goesOn("naming the class", escaped::namesClass);
            Probe.goesOn("inherited statics", escaped::usesInherited);
            Probe.waits("an assert", escaped::asserts);

            new Overtaken();
            Probe.waits("a subclass", Unstarted::new);
            Probe.goesOn("a subclass that is finished", Overtaken::new);
        }
    }

    interface Defaults {
        int FIELD = Implementor.probe();

        default void method() {}

        default Runnable lambda() { return () -> {}; }
    }

    static class Implementor implements Defaults {
        static int probe() {
            Implementor escaped = new Implementor();
            Probe.goesOn("a default method", escaped::method);
            Probe.waits("a lambda of an interface", escaped.lambda());
            Probe.waits("another implementor", Latecomer::new);
            return 1;
        }
    }

    static class Latecomer implements Defaults {}

    public static void main(String[] args) {
        new Busy();
        System.out.println(Defaults.FIELD);
    }
}
