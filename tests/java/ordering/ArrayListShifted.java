// Removing the first element moves the others, so it races with setting one of them.
// racevm run => race ArrayList
import java.util.*;

public class ArrayListShifted {
    public static void main(String[] args) throws Exception {
        List<String> list = new ArrayList<>(List.of("a", "b", "c", "d"));
        new Thread(() -> list.set(1, "x")).start(); // <- race
        list.remove(0); // <- race
    }
}
