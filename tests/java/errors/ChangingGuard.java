// A guard may use only variables that keep their value.
// oracle: 25
public class ChangingGuard {
    public static void main(String[] args) {
        int limit = 1;
        limit++;
        switch ((Object) args.length) {
            case Integer count when count > limit -> {}
            case String text when text.isEmpty() -> text = "none";
            default -> {}
        }
    }
}
