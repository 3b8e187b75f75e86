// Other imports and the classes of the file come before those of a module.
// racevm run => clean
// oracle: 25
import module java.base;
import module java.sql;
import java.util.*;

public class ModuleImports {
    record Lock(String name) {}

    public static void main(String[] args) {
        Date date = new Date(5);
        List<Lock> locks = new CopyOnWriteArrayList<>(List.of(new Lock("own")));
        IO.println(date.getClass().getName() + " " + locks + " " + new AtomicInteger(3) + " " + Level.INFO);
    }
}
