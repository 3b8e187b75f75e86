package lombok;

/** The one class of Lombok that is there at run time. The compiler expands the annotations. */
public class Lombok {
    /** Throws even a checked exception. It never returns; the result lets a caller write {@code throw}. */
    public static RuntimeException sneakyThrow(Throwable failure) {
        if (failure == null) {
            throw new NullPointerException("t");
        }
        return Lombok.<RuntimeException>throwAs(failure);
    }

    private static <T extends Throwable> T throwAs(Throwable failure) throws T {
        throw (T) failure;
    }
}
