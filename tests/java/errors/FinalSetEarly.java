// A final field that is assigned before `super(...)` or `this(...)`, and again after.
// oracle: 25
public class FinalSetEarly {
    final int size;

    FinalSetEarly() {
        size = 1;
        this(2);
    }

    FinalSetEarly(int given) {
        size = given;
        super();
        size = 3;
    }

    public static void main(String[] args) {}
}
