// A string does not end on its line.
public class UnclosedString {
    public static void main(String[] args) {
        System.out.println("hello);
    }
}
