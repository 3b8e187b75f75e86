package racevm;

/** Throws a checked exception from a method that does not declare it, as JUnit's assertions do. */
@Untracked
public final class Unchecked {
    private Unchecked() {}

    /** Never returns. The result lets a caller write {@code throw}. */
    public static RuntimeException rethrow(Throwable failure) {
        return Unchecked.<RuntimeException>as(failure);
    }

    private static <T extends Throwable> T as(Throwable failure) throws T {
        throw (T) failure;
    }
}
