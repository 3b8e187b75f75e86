// Groups count and interrupt their threads, and an uncaught exception finds the nearest handler.
// racevm run => clean
import java.util.Arrays;

public class ThreadGroupsAndHandlers {
    public static void main(String[] args) throws Exception {
        ThreadGroup outer = new ThreadGroup("outer");
        ThreadGroup inner = new ThreadGroup(outer, "inner") {
            @Override
            public void uncaughtException(Thread thread, Throwable failure) {
                show("group", thread.getName(), failure.getMessage());
            }
        };
        outer.setMaxPriority(4);
        show(outer, outer.getParent().getName(), outer.parentOf(inner), outer.activeGroupCount(),
                inner.getMaxPriority());
        Thread sleeper = new Thread(inner, () -> fails(() -> Thread.sleep(60_000)), "sleeper");
        sleeper.start();
        Thread[] found = new Thread[3];
        show(outer.activeCount(), outer.enumerate(found), found[0], outer.enumerate(found, false));
        outer.interrupt();
        sleeper.join();
        Runnable crash = () -> {
            throw new IllegalStateException("crash");
        };
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> show("default", thread.getName()));
        Thread own = new Thread(inner, crash, "a");
        own.setUncaughtExceptionHandler((thread, failure) -> show("own", thread.getName()));
        for (Thread thread : new Thread[] {own, new Thread(inner, crash, "b"), new Thread(outer, crash, "c")}) {
            thread.start();
            thread.join();
        }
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

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
