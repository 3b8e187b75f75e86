// JDK classes outside the library are reached through a wildcard import and a qualified name.
import java.util.stream.*;

public class LackingClassByWildcard {
    public static void main(String[] args) {
        IntStream.range(0, 3).sum();
        Object big = java.math.BigInteger.ONE;
    }
}
