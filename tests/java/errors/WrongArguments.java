// Calls have arguments of the wrong type or number.
public class WrongArguments {
    static void deposit(int amount) {}

    public static void main(String[] args) {
        deposit("ten");
        deposit(1, 2);
        new Thread(new Object());
    }
}
