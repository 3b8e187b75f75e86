// Static imports, shadowing, var, contextual keywords and class literals.
// racevm run => clean
import static java.lang.Math.*;
import static java.lang.System.out;
import static java.util.Map.Entry;
import java.awt.Color;
import java.util.*;
import javax.swing.*;

public class NamesAndImports {
    static class Random { int nextInt() { return 4; } }
    static int x = 1;
    static int x() { return 2; }
    static int min(int a, int b) { return -1; }

    public static void main(String[] args) {
        out.println(max(1, 2) + " " + min(1, 2) + " " + (int) PI + " " + new Random().nextInt() + " " + new java.util.Random(1).nextInt(10));
        {
            int x = x() + NamesAndImports.x;
            out.println(x);
        }
        String String = "obscures";
        var var = new TreeMap<String, Long>(Map.of(String, 1L));
        for (Entry<String, Long> entry : var.entrySet()) out.println(entry.getKey().length() + x);
        for (var entry : var.entrySet()) out.println(entry.getValue() + 1);
        int record = 1, sealed = 2, permits = 3, non = 4, module = 5;
        out.println(record + permits + (non-sealed) + module);
        class Local {}
        out.println(Random.class + " " + Entry.class + " " + int.class + " " + void.class + " " + Local.class.getName());
        out.println(int[][].class.getName() + " " + String[].class.getSimpleName() + " " + new Object() {}.getClass().getName());
        out.println(String.getClass() == String.class);
    }
}
