// A hook runs after the last thread and sees its writes, unless it was removed.
// racevm run => clean
import java.util.Arrays;

public class ShutdownHooks {
    static int result;

    public static void main(String[] args) throws Exception {
        Thread removed = new Thread(() -> show("removed"));
        Runtime.getRuntime().addShutdownHook(removed);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> show("hook", result)));
        fails(() -> Runtime.getRuntime().addShutdownHook(removed));
        show(Runtime.getRuntime().removeShutdownHook(removed), Runtime.getRuntime().removeShutdownHook(removed));
        spawn(() -> result = 42);
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
    }

    interface Body {
        void run() throws Exception;
    }

    static Thread spawn(Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        thread.start();
        return thread;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
