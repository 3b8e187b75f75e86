// The result of a method that has none is used.
public class VoidValue {
    static void work() {}

    public static void main(String[] args) {
        int result = work();
        System.out.println(work());
    }
}
