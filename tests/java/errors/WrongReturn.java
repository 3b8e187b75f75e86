// One method returns a value that it must not, and another omits one.
public class WrongReturn {
    static void work() {
        return 1;
    }

    static int count() {
        return;
    }

    public static void main(String[] args) {}
}
