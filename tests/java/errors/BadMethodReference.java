// Method references name no method, an instance method without an object, or two methods.
import java.util.function.Function;

public class BadMethodReference {
    void work() {}

    public static void main(String[] args) {
        Runnable missing = BadMethodReference::rest;
        Runnable unbound = BadMethodReference::work;
        Function<Integer, String> ambiguous = Integer::toString;
    }
}
