// A lambda initialises interfaces as a class that implements them would, and needs its own class intact.
// racevm run => clean
public class InitializationByLambdas {
    static int say(String text) {
        System.out.println(text);
        return 0;
    }

    interface WithDefault { int X = say("with a default method"); void run(); default void more() {} }
    interface WithPrivate { int X = say("with a private method"); void run(); private void more() {} }
    interface Bare { int X = say("bare"); void run(); }
    interface Above { int X = say("above"); default void more() {} }
    interface Below extends Above { int X = say("below"); void run(); }

    static class Shelf {
        static Runnable leftBehind;
    }

    static class Broken {
        static {
            Shelf.leftBehind = () -> say("ran");
            Integer.parseInt("none");
        }
    }

    static class Heir extends Broken {}

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (LinkageError error) {
            say(error.toString());
        }
    }

    public static void main(String[] args) {
        WithDefault first = () -> {};
        WithPrivate second = () -> {};
        Bare third = () -> {};
        Below fourth = System::gc;
        attempt(Heir::new);
        attempt(Heir::new);
        attempt(Shelf.leftBehind);
    }
}
