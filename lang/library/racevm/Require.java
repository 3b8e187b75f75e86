package racevm;

/** Argument checks for system code, in which a call of java.util.Objects would let other threads run. */
@Untracked
public final class Require {
    private Require() {}

    public static <T> T nonNull(T value) {
        if (value == null) {
            throw new NullPointerException();
        }
        return value;
    }

    public static void argument(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException();
        }
    }
}
