// A library class lacks a method that the JDK has.
import java.util.List;

public class LackingMethod {
    public static void main(String[] args) {
        List.of(1, 2).spliterator().forEachRemaining(number -> System.out.println(number));
    }
}
