// Cases that an earlier one leaves no value for.
// oracle: 25
public class DominatedCase {
    record Box(Object content) {}

    static void check(Object object, Integer number) {
        switch (object) {
            case CharSequence text -> {}
            case String text when text.isEmpty() -> {}
            case Box(Number any) when true -> {}
            case Box(Integer whole) -> {}
            default -> {}
            case Thread late -> {}
        }
        switch (number) {
            case Integer any -> {}
            case 1 -> {}
            default -> {}
        }
        switch (number) {
            default -> {}
            case null -> {}
        }
    }

    public static void main(String[] args) {}
}
