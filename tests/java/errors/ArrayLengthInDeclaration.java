// An array is declared as in C.
public class ArrayLengthInDeclaration {
    public static void main(String[] args) {
        int counts[10];
    }
}
