// Record patterns are Java 21, and javac 17 rejects them too.
public class RecordPattern {
    record Point(int x, int y) {}

    public static void main(String[] args) {
        Object value = new Point(1, 2);
        if (value instanceof Point(int x, int y)) System.out.println(x + y);
    }
}
