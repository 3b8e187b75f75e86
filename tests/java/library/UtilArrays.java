// Arrays, for each element type.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilArrays {
    public static void main(String[] args) {
        Random random = new Random(6);
        for (int length : new int[] {0, 1, 2, 13, 14, 50, 300}) {
            int[] ints = new int[length];
            long[] longs = new long[length];
            Integer[] boxes = new Integer[length];
            Arrays.setAll(ints, i -> random.nextInt(length) - 5);
            Arrays.setAll(longs, i -> i % 3 == 0 ? random.nextLong() : i % 2);
            Arrays.setAll(boxes, i -> ints[i]);
            Arrays.sort(ints);
            Arrays.sort(longs, length / 4, length);
            Arrays.sort(boxes, (a, b) -> a % 7 - b % 7);
            show(() -> Arrays.hashCode(ints) + " " + Arrays.hashCode(longs) + " " + Arrays.hashCode(boxes));
            show(() -> Arrays.binarySearch(ints, 3) + " " + Arrays.binarySearch(ints, 999));
        }
        double[] doubles = {0.0, Double.NaN, -0.0, 2.5, Double.NEGATIVE_INFINITY, -1};
        float[] floats = {1.5f, -2f, Float.NaN, -0f};
        char[] chars = {'z', 'a', 'M'};
        byte[] bytes = {3, -128, 127};
        short[] shorts = {9, -9};
        attempt(() -> Arrays.sort(doubles));
        attempt(() -> Arrays.sort(floats));
        attempt(() -> Arrays.sort(chars));
        attempt(() -> Arrays.sort(bytes));
        attempt(() -> Arrays.parallelSort(shorts));
        show(() -> Arrays.toString(doubles) + Arrays.toString(floats) + Arrays.toString(chars));
        show(() -> Arrays.toString(bytes) + Arrays.toString(shorts) + Arrays.toString(new boolean[1]) + Arrays.toString((int[]) null));
        show(() -> Arrays.equals(doubles, doubles.clone()) + " " + Arrays.hashCode(doubles) + " " + Arrays.hashCode(chars));
        int[] a = {1, 2, 3};
        show(() -> Arrays.toString(Arrays.copyOf(a, 5)) + Arrays.toString(Arrays.copyOfRange(a, 2, 4)));
        show(() -> Arrays.copyOfRange(a, 2, 1));
        show(() -> Arrays.copyOf(a, -1));
        show(() -> Arrays.compare(a, new int[] {1, 5}) + " " + Arrays.compare(a, new int[] {1}));
        show(() -> Arrays.mismatch(a, new int[] {1, 2}) + " " + Arrays.equals(a, 1, 3, new int[] {2, 3}, 0, 2));
        attempt(() -> Arrays.fill(a, 2, 1, 0));
        attempt(() -> Arrays.fill(a, 0, 4, 0));
        attempt(() -> Arrays.sort(a, -1, 2));
        attempt(() -> Arrays.parallelPrefix(a, Integer::sum));
        Object[] nested = {a, new String[][] {{"x"}, null}, 4};
        show(() -> Arrays.deepToString(nested) + Arrays.deepHashCode(nested));
        show(() -> Arrays.deepEquals(new int[][] {{1}}, new int[][] {{1}}) + " " + Arrays.equals(new int[][] {{1}}, new int[][] {{1}}));
        nested[2] = nested;
        String[] words = Arrays.copyOf(new String[] {"b", "a"}, 2);
        show(() -> Arrays.deepToString(nested));
        show(() -> Arrays.asList(words).set(0, "c") + words[0]);
        show(() -> Arrays.asList(words).add("d"));
        show(() -> Arrays.asList(words).get(2));
        show(() -> Arrays.asList(a).size());
        attempt(() -> Arrays.sort(new Object[] {1, "a"}));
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
