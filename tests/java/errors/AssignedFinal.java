// A final field is assigned in a method.
public class AssignedFinal {
    static final int LIMIT = 10;

    public static void main(String[] args) {
        LIMIT = 20;
    }
}
