// A task runs once, and ends with a value, a failure or a cancellation.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;

public class FutureTaskUse {
    public static void main(String[] args) throws Exception {
        FutureTask<String> task = new FutureTask<>(() -> "value") {
            @Override
            protected void done() {
                show("done", isCancelled());
            }
        };
        fails(() -> task.get(1, TimeUnit.MILLISECONDS));
        task.run();
        task.run();
        show(task.get(), task.cancel(true), state(task));
        FutureTask<Integer> broken = new FutureTask<>(() -> Integer.parseInt("x"));
        broken.run();
        try {
            broken.get();
        } catch (ExecutionException e) {
            show(e.getMessage(), state(broken));
        }
        FutureTask<Object> sleeping = new FutureTask<>(() -> fails(() -> Thread.sleep(60_000)), null);
        Thread runner = blocked(spawn(sleeping::run));
        boolean cancelled = sleeping.cancel(true);
        runner.join();
        show(cancelled, sleeping.isDone(), state(sleeping));
        fails(() -> sleeping.get());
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

    static String state(Object object) {
        return object.toString().substring(object.toString().indexOf('['));
    }
}
