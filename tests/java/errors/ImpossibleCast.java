// A cast and an instanceof test can never succeed.
public class ImpossibleCast {
    public static void main(String[] args) {
        int number = (int) args[0];
        boolean boxed = args[0] instanceof Integer;
    }
}
