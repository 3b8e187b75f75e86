package racevm;

/**
 * Marks a method that Java 17 lacks. A program for Java 17 may use the name for a method that could not
 * override this one, such as a private {@code getFirst} in a list. The two then have nothing to do with each other.
 * A member class with this mark, such as {@code Future.State}, likewise hides no class of the program.
 */
public @interface Newer {
    /** Only in later versions does the method declare InterruptedException, so a caller may catch it or not. */
    @interface Interruptible {}
}
