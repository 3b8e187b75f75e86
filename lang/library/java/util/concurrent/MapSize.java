package java.util.concurrent;

import racevm.Chance;
import racevm.Untracked;
import racevm.Vm;

/**
 * The size of a concurrent map, which is as inexact as Java's while the map changes. A change is counted
 * in a step after the one that makes it. And Java adds up several cells, so a sum can include one thread's
 * later change and miss another thread's earlier one.
 *
 * <p>Threads count in different cells here too. Their counting steps then commute, and cost an exhaustive
 * search nothing unless the program asks for the size.
 */
@Untracked
final class MapSize {
    private static final int CELLS = 4;
    private static final int ADDED = 0, REMOVED = CELLS;

    /** They may wrap round, since only differences matter. */
    private final int[] counts = new int[2 * CELLS];

    private long lastAdder, lastRemover;

    /** This and the next are called in the step that has changed the map. */
    void countAddition() {
        count(ADDED, lastAdder = LibraryAccess.idOf(Vm.currentThread()), 1);
    }

    void countRemovals(int number) {
        count(REMOVED, lastRemover = LibraryAccess.idOf(Vm.currentThread()), number);
    }

    private void count(int kind, long thread, int number) {
        Vm.switchPoint();
        counts[kind + (int) thread % CELLS] += number;
    }

    private int total(int kind) {
        return counts[kind] + counts[kind + 1] + counts[kind + 2] + counts[kind + 3];
    }

    /** The count at this moment, which may be negative. */
    int peek() {
        return total(ADDED) - total(REMOVED);
    }

    int sum() {
        int removedBefore = total(REMOVED);
        Vm.switchPoint();
        int added = total(ADDED);
        Vm.switchPoint();
        int removed = total(REMOVED);
        if (removed != removedBefore) {
            if (lastAdder == lastRemover) {
                added = total(ADDED);
            } else if (Chance.unlikely()) {
                removed = removedBefore;
            }
        }
        return added - removed > 0 ? added - removed : 0;
    }
}
