// LinkedList as a list, a queue and a stack.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilLinkedList {
    public static void main(String[] args) {
        LinkedList<Integer> list = new LinkedList<>();
        show(() -> list.peek() + " " + list.poll() + " " + list.pollLast() + " " + list.peekLast());
        show(() -> list.getFirst());
        show(() -> list.removeLast());
        show(() -> list.pop());
        show(() -> list.element());
        show(() -> list.remove());
        show(() -> list.get(0));
        list.addAll(List.of(1, 2, 3, 2, 1));
        list.push(null);
        list.offerLast(9);
        show(() -> list);
        show(() -> list.get(-1));
        show(() -> list.remove(7));
        show(() -> list.listIterator(8));
        show(() -> list.indexOf(null) + " " + list.lastIndexOf(2));
        show(() -> list.removeLastOccurrence(2) + " " + list.removeFirstOccurrence(1) + " " + list);
        show(() -> list.remove(null) + " " + list);
        Iterator<Integer> back = list.descendingIterator();
        show(() -> back.next() + " " + back.next());
        attempt(() -> back.remove());
        attempt(() -> back.remove());
        attempt(() -> { for (int n : list) list.addFirst(n); });
        show(() -> list.clone());
        show(() -> list.equals(new ArrayList<>(list)));
        Collections.sort(list);
        list.subList(0, 1).clear();
        show(() -> list);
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
