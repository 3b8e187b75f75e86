// Two overloads fit a call equally well.
public class AmbiguousCall {
    static void move(int from, long to) {}

    static void move(long from, int to) {}

    public static void main(String[] args) {
        move(1, 2);
    }
}
