// Seeded operations on each kind of list, summed up in a digest.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilListsAtRandom {
    public static void main(String[] args) {
        List<List<Integer>> lists = List.of(new ArrayList<>(), new LinkedList<>(), new Vector<>(), new Stack<>());
        for (List<Integer> list : lists) {
            Random random = new Random(1);
            int digest = 0;
            for (int step = 0; step < 400; step++) {
                int from = random.nextInt(list.size() + 1);
                change(step % 3 == 0 ? list.subList(from, list.size()) : list, random);
                digest = 31 * digest + list.hashCode();
            }
            System.out.println(digest + " " + list);
        }
        show(() -> lists.get(0).equals(lists.get(1)));
    }

    static void change(List<Integer> list, Random random) {
        Integer value = random.nextInt(40);
        int index = random.nextInt(list.size() + 1);
        switch (random.nextInt(12)) {
            case 0, 1 -> list.add(value);
            case 2, 3 -> list.add(index, value);
            case 4 -> list.addAll(index, List.of(value, 7, 8));
            case 5 -> list.remove(value);
            case 6 -> list.removeIf(n -> n % 13 == value);
            case 7 -> list.subList(index, Math.min(list.size(), index + 3)).clear();
            case 8 -> list.sort(Comparator.comparingInt(n -> n % 5));
            case 9 -> Collections.rotate(list, value - 20);
            default -> wander(list.listIterator(index), random);
        }
    }

    static void wander(ListIterator<Integer> cursor, Random random) {
        for (int i = 0; i < 4; i++) {
            if (random.nextBoolean() && cursor.hasNext()) cursor.next();
            else if (cursor.hasPrevious()) cursor.previous();
            else return;
            switch (random.nextInt(4)) {
                case 0 -> cursor.remove();
                case 1 -> cursor.set(cursor.nextIndex());
                case 2 -> cursor.add(cursor.previousIndex());
                default -> {}
            }
        }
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
}
