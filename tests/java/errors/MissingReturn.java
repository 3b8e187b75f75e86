// One path through a method returns nothing.
public class MissingReturn {
    static int sign(int n) {
        if (n > 0) return 1;
        else if (n <= 0) return -1;
    }

    public static void main(String[] args) {}
}
