// Resources close in reverse order, before catch, and their failures are suppressed.
// racevm run => clean
public class TryWithResources {
    record Door(String name, boolean sticks) implements AutoCloseable {
        Door {
            if (name.isEmpty()) throw new IllegalArgumentException("no door");
            System.out.println("open " + name);
        }
        public void close() {
            System.out.println("close " + name);
            if (sticks) throw new IllegalStateException(name + " sticks");
        }
    }

    static String returns() {
        try (var door = new Door("r", false); Door none = null) {
            return door.name();
        } finally {
            System.out.println("finally");
        }
    }

    static void attempt(Runnable code) {
        try {
            code.run();
        } catch (RuntimeException e) {
            System.out.println(e.getMessage() + " " + java.util.Arrays.toString(e.getSuppressed()));
        }
    }

    public static void main(String[] args) {
        System.out.println(returns());
        attempt(() -> {
            try (Door a = new Door("a", true); Door b = new Door("b", true)) {
                throw new RuntimeException("body");
            }
        });
        attempt(() -> {
            try (Door a = new Door("c", true); Door b = new Door("d", true)) {}
        });
        attempt(() -> {
            try (Door a = new Door("e", false); Door b = new Door("", false)) {
                System.out.println("not reached");
            }
        });
        Door existing = new Door("f", true);
        for (int i = 0; i < 2; i++) {
            try (existing) {
                if (i == 0) continue;
                break;
            } catch (IllegalStateException e) {
                System.out.println("caught " + i);
            }
        }
    }
}
