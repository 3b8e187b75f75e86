package java.util.concurrent;

import racevm.Chance;
import racevm.Untracked;
import racevm.Vm;

/**
 * The size of a concurrent map, which is as inexact as Java's while the map changes. A change is counted
 * in a step after the one that makes it. And Java spreads the count over several cells, so a sum can include
 * one thread's later change and miss another thread's earlier one.
 */
@Untracked
final class Tally {
    private long added, removed;
    private Thread lastAdder, lastRemover;

    void countAddition() {
        Vm.switchPoint();
        added++;
        lastAdder = Vm.currentThread();
    }

    void countRemovals(int count) {
        Vm.switchPoint();
        removed += count;
        lastRemover = Vm.currentThread();
    }

    /** The count at this moment. */
    long peek() {
        return added - removed;
    }

    int sum() {
        long removedBefore = removed;
        Vm.switchPoint();
        long additions = added;
        long sum = additions - removed;
        Vm.switchPoint();
        if (removed != removedBefore && lastAdder != lastRemover) {
            long removedAfter = removed;
            sum = additions - (Chance.unlikely() ? removedBefore : removedAfter);
        }
        return sum > 0 ? (int) sum : 0;
    }
}
