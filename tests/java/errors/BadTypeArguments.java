// Type arguments are primitive, too few, or outside their bound.
import java.util.List;
import java.util.Map;

public class BadTypeArguments {
    static class Sum<N extends Number> {}

    public static void main(String[] args) {
        List<int> numbers;
        Map<String> names;
        Sum<String> sum;
    }
}
