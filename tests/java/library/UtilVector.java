// Vector and Stack, with their own wording of errors.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilVector {
    public static void main(String[] args) {
        Vector<String> vector = new Vector<>(2, 3);
        show(() -> vector.firstElement());
        show(() -> vector.lastElement());
        show(() -> vector.elements().nextElement());
        for (String s : List.of("a", "b", "c", "b")) vector.addElement(s);
        show(() -> vector + " " + vector.capacity() + vector.indexOf("b", 2) + vector.lastIndexOf("b", 2) + vector.lastElement());
        show(() -> vector.get(4));
        show(() -> vector.get(-1));
        show(() -> vector.elementAt(4));
        show(() -> vector.remove(4));
        show(() -> vector.set(4, ""));
        show(() -> vector.listIterator(5));
        attempt(() -> vector.add(5, ""));
        attempt(() -> vector.removeElementAt(4));
        attempt(() -> vector.removeElementAt(-1));
        attempt(() -> vector.setElementAt("", 4));
        attempt(() -> vector.setSize(6));
        attempt(() -> vector.insertElementAt("i", 1));
        attempt(() -> { for (String s : vector) vector.remove(s); });
        show(() -> vector.clone() + " " + vector.capacity());
        show(() -> Collections.list(vector.elements()));
        attempt(() -> vector.setSize(2));
        attempt(() -> vector.trimToSize());
        show(() -> vector + " " + vector.capacity() + " " + new Vector<String>().capacity());
        Stack<Integer> stack = new Stack<>();
        show(() -> stack.pop());
        show(() -> stack.peek());
        show(() -> stack.empty());
        show(() -> stack.push(1) + stack.push(2) + stack.push(3));
        show(() -> stack.search(1) + " " + stack.search(7) + " " + stack.pop() + stack.peek() + stack);
    }

    static void show(Supplier<Object> question) {
        try {
            System.out.println(question.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }

    static void attempt(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }
}
