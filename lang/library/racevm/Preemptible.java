package racevm;

/**
 * Declares that a method of {@link Untracked} code stays correct if other threads run wherever it
 * calls plain library code. Without it, a test refuses such a call between two uses of shared fields.
 *
 * <p>On a class it covers all the methods, and says that the fields need no protection, as when each
 * instance is confined to one thread.
 */
public @interface Preemptible {
    /** Why no harm is done. */
    String value();
}
