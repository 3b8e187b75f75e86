// Enums with fields, constructors, bodies and the implied methods.
// racevm run => clean
import java.util.function.IntBinaryOperator;

public class Enums {
    enum Operation implements IntBinaryOperator {
        PLUS("+") { public int applyAsInt(int a, int b) { return a + b; } },
        TIMES {
            public int applyAsInt(int a, int b) { return a * b; }
            @Override public String toString() { return "times/" + super.toString(); }
        };
        static final int COUNT = values().length;
        final String symbol;
        Operation() { this("*"); }
        Operation(String symbol) { this.symbol = symbol; System.out.println("making " + name() + ordinal()); }
        Operation next() { return values()[(ordinal() + 1) % COUNT]; }
    }

    enum Empty {}
    static <E extends Enum<E>> int distance(E a, E b) { return a.compareTo(b); }

    public static void main(String[] args) {
        System.out.println("start");
        for (Operation op : Operation.values()) System.out.println(op + " " + op.symbol + " " + op.applyAsInt(3, 4) + " " + op.next());
        Operation.values()[0] = null;
        System.out.println(Operation.values()[0] + " " + (Operation.valueOf("TIMES") == Operation.TIMES) + " " + Empty.values().length);
        System.out.println(distance(Operation.PLUS, Operation.TIMES) + " " + Operation.PLUS.getClass().getName() + " " + Operation.PLUS.getDeclaringClass());
        try {
            Operation.valueOf("plus");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}
