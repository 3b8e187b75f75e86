// An operator has nothing on its right.
public class MissingOperand {
    public static void main(String[] args) {
        int count = 1 + ;
    }
}
