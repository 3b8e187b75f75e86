// A constructor leaves a final field unset.
public class UninitialisedFinalField {
    final Object lock;

    UninitialisedFinalField() {
    }

    public static void main(String[] args) {}
}
