// Each of these would use a pattern variable that has no value.
// oracle: 25
public class UnmatchedBinding {
    static void afterBreak(Object value) {
        search:
        while (!(value instanceof String text)) {
            break search;
        }
        System.out.println(text);
    }

    static void inNextCase(Object value, int kind) {
        switch (kind) {
            case 0:
                if (!(value instanceof String text)) {
                    break;
                }
            case 1:
                System.out.println(text);
        }
    }

    static void fromGuard(Object key, Object value) {
        switch (key) {
            case Integer _:
            case Long _ when value instanceof String text:
                System.out.println(text);
            default:
        }
    }

    public static void main(String[] args) {}
}
