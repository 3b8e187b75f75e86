// Boxing and unboxing in every context, and the cache of small boxes.
// racevm run => clean
import java.util.*;

public class Boxing {
    static Integer counter = 0;

    public static void main(String[] args) {
        Integer a = 127, b = 127, c = 1000, d = 1000;
        System.out.println((a == b) + " " + (c == d) + " " + c.equals(d) + " " + (c <= d) + " " + (c == 1000) + " " + (c == 1000L));
        Integer before = c++;
        counter += 2;
        System.out.println(before + " " + c + " " + counter-- + " " + -counter);
        Long wide = 5L;
        Character letter = 'a';
        Byte small = 127;
        Boolean flag = true;
        letter++;
        small++;
        wide <<= a - 125;
        double sum = wide + letter + small;
        System.out.println(letter + " " + small + " " + wide + " " + sum + " " + wide.equals(20) + " " + (!flag || flag & true));
        Object any = 1.5f;
        Number number = 7;
        Comparable<Integer> comparable = 3;
        System.out.println((float) any + " " + number.doubleValue() + " " + comparable.compareTo(4) + " " + (long) a + " " + (int) number);
        List<Integer> list = new ArrayList<>(List.of(10, 20, 1));
        list.remove(1);
        list.remove((Integer) 1);
        Integer[] boxes = {0, 1};
        boxes[boxes[0]] += list.get(0);
        System.out.println(list + " " + boxes[0]);
        Map<String, Integer> empty = new HashMap<>();
        try {
            int missing = empty.get("x");
        } catch (NullPointerException e) {
            System.out.println("null");
        }
        try {
            long wrong = (long) (Object) a;
        } catch (ClassCastException e) {
            System.out.println("not a Long");
        }
    }
}
