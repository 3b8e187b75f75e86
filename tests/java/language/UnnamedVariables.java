// `_` wherever a variable may go without a name.
// racevm run => clean
// oracle: 25
import java.util.*;
import java.util.function.*;

public class UnnamedVariables {
    public static void main(String[] args) throws Exception {
        Deque<Integer> queue = new ArrayDeque<>(List.of(1, 2, 3, 4, 5, 6));
        var _ = queue.poll();
        int _ = queue.poll(), _ = queue.poll();
        int count = 0;
        for (Integer _ : queue) for (var _ : queue) count++;
        for (int i = 0, _ = queue.poll(); i < 1; i++) count++;
        try (AutoCloseable _ = () -> System.out.println("first"); AutoCloseable _ = () -> System.out.println("second")) {
            Integer.parseInt("x");
        } catch (NumberFormatException | ArithmeticException _) {
            try {
                throw new Error();
            } catch (Error _) {
                count++;
            }
        }
        BiFunction<Integer, Integer, Function<String, Integer>> constant = (_, _) -> _ -> 7;
        IntBinaryOperator second = (int _, int b) -> b;
        System.out.println(count + " " + queue + " " + constant.apply(1, 2).apply("") + " " + second.applyAsInt(1, 2));
    }
}
