// Lambdas do not fit their targets.
import java.util.function.Supplier;

public class BadLambda {
    public static void main(String[] args) {
        Runnable task = id -> {};
        Object anything = () -> {};
        Supplier<Integer> count = () -> "one";
        Supplier<String> name = () -> {};
    }
}
