// Names, priorities, daemons, states and the misuse of a Thread.
// racevm run => clean
import java.util.Arrays;

public class ThreadAttributes {
    public static void main(String[] args) throws Exception {
        Thread main = Thread.currentThread();
        show(main, main.getId(), main.isDaemon(), main.getState(), Thread.holdsLock(main));
        Thread first = new Thread(() -> show("ran in", Thread.currentThread().getName()));
        Thread second = new Thread();
        show(first.getName(), second.getName(), second.getId() - first.getId(), first.getState(), first.isAlive());
        first.setPriority(Thread.MAX_PRIORITY);
        first.setName("renamed");
        first.run();
        first.start();
        first.join();
        first.run();
        show(first, first.getState(), first.getThreadGroup(), first.getStackTrace().length);
        fails(() -> first.start());
        fails(() -> second.setPriority(11));
        fails(() -> second.setName(null));
        fails(() -> Thread.sleep(-1));
        fails(() -> main.setDaemon(true));
        Thread sleeper = blocked(spawn(() -> fails(() -> Thread.sleep(60_000))));
        show(sleeper.getState(), sleeper.isAlive(), Thread.activeCount(),
                Thread.getAllStackTraces().containsKey(sleeper));
        sleeper.join(5);
        sleeper.interrupt();
        sleeper.join();
        main.interrupt();
        show(main.isInterrupted(), Thread.interrupted(), Thread.interrupted());
        Thread daemon = new Thread(() -> show(new Thread().isDaemon(), new Thread().getPriority()));
        daemon.setDaemon(true);
        daemon.setPriority(3);
        daemon.start();
        daemon.join();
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

    static Thread blocked(Thread thread) throws InterruptedException {
        do {
            Thread.sleep(2);
        } while (thread.getState() == Thread.State.RUNNABLE);
        return thread;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
