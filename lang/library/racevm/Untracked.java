package racevm;

/**
 * Marks a library class as system code, together with its nested classes and lambdas.
 *
 * <p>The detector does not see the accesses of system code, and no other thread runs in the middle
 * of it, except where it blocks, calls {@link Vm#switchPoint}, or calls code that is not system
 * code. It therefore needs neither {@code synchronized} nor {@code volatile}, and uses neither.
 *
 * <p>On a public method of a {@link Concurrent} class, it says that the method is no
 * synchronisation operation, so that no other thread needs a turn just before it.
 */
public @interface Untracked {}
