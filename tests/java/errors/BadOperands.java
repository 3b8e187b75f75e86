// Operators are applied to types that they do not work on.
public class BadOperands {
    public static void main(String[] args) {
        boolean done = false;
        done++;
        int rest = args[0] - 1;
        boolean same = args[0] == 1;
    }
}
