// Each thread has its own value, and a new thread inherits only what is inheritable.
// racevm run => clean
import java.util.*;

public class ThreadLocalValues {
    public static void main(String[] args) throws Exception {
        ThreadLocal<String> own = ThreadLocal.withInitial(() -> "initial");
        InheritableThreadLocal<Integer> depth = new InheritableThreadLocal<>() {
            @Override
            protected Integer childValue(Integer parent) {
                return parent + 1;
            }
        };
        own.set("main");
        depth.set(1);
        spawn(() -> {
            show(own.get(), depth.get());
            own.set("child");
        }).join();
        show(own.get(), depth.get());
        own.remove();
        List<ThreadLocal<Integer>> many = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            many.add(new ThreadLocal<>());
            many.get(i).set(i);
        }
        many.get(7).remove();
        show(own.get(), many.get(6).get(), many.get(7).get(), many.get(39).get());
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
