// Annotations that put code around a method's body, also in local and anonymous classes.
// racevm run => clean
// oracle: lombok
import java.io.IOException;
import lombok.NonNull;
import lombok.SneakyThrows;
import lombok.Synchronized;
import lombok.extern.java.Log;

@Log
public class Wrapping {
    static final String LOGGER = log.getName();
    final Object own = new Object();
    final int size;

    @Log(topic = "a \"topic\"")
    static class Named {}

    @SneakyThrows
    Wrapping(@NonNull String text) {
        super();
        Thread.sleep(1);
        size = text.length();
    }

    record Checked(@NonNull String name) {
        Checked {
            name = name.trim();
        }
    }

    @SneakyThrows({IOException.class, InterruptedException.class})
    static int fail(boolean interrupted) {
        if (interrupted) {
            throw new InterruptedException("one");
        }
        throw new IOException("two");
    }

    @Synchronized
    boolean holdsThis() {
        return Thread.holdsLock(this);
    }

    @Synchronized("own")
    @SneakyThrows
    boolean holdsOwn(@NonNull Object a, @NonNull int b) {
        own.wait(1);
        return Thread.holdsLock(own);
    }

    static void checksItself(@NonNull String a, @NonNull String b, @NonNull String c) {
        if (a == null) {
            throw new IllegalArgumentException("no a");
        }
        a = java.util.Objects.requireNonNull(b, "no b");
        String copy = java.util.Objects.requireNonNull(c, "no c");
    }

    static void show(Runnable action) {
        try {
            action.run();
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    @SneakyThrows
    public static void main(String[] args) {
        System.out.println(LOGGER + " " + Named.log.getName());
        Wrapping wrapping = new Wrapping("abc");
        System.out.println(wrapping.size + " " + wrapping.holdsThis() + " " + wrapping.holdsOwn(1, 2));
        show(() -> fail(true));
        show(() -> fail(false));
        show(() -> new Wrapping(null));
        show(() -> new Checked(null));
        show(() -> wrapping.holdsOwn(null, 0));
        show(() -> checksItself(null, "", ""));
        show(() -> checksItself("", null, ""));
        show(() -> checksItself("", "", null));
        Thread thread = new Thread(switch (args.length) {
            default -> new Runnable() {
                @Override
                @SneakyThrows
                @Synchronized
                public void run() {
                    Thread.sleep(1);
                    System.out.println("slept");
                }
            };
        });
        thread.start();
        thread.join();
    }
}
