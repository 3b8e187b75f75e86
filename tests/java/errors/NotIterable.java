// A for-each loop runs over a map, and another has the wrong element type.
import java.util.HashMap;

public class NotIterable {
    public static void main(String[] args) {
        for (Object entry : new HashMap<String, String>()) {}
        for (int arg : args) {}
    }
}
