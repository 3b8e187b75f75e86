package racevm;

/** A spliterator that can tell whether its collection has changed under it. */
public interface FailsFast {
    /** Throws ConcurrentModificationException if it has. */
    void expectNoChange();
}
