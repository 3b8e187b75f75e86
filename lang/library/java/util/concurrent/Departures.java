package java.util.concurrent;

import racevm.Untracked;
import racevm.Vm;

/**
 * Orders removing a key from a concurrent map before adding that key again, which programs use as a lock.
 *
 * <p>Keys are known by their hash, so that no removed key is kept alive. Once a chain is full, its first
 * clock stands for all further keys. That bounds the memory, and can hide a race but not invent one.
 */
@Untracked
final class Departures {
    private static final int CHAINS = 64;
    private static final int LONGEST_CHAIN = 8;

    /** Null until the first removal. */
    private Clock[] chains;

    private static final class Clock {
        final int hash;
        final Clock next;
        final int chainLength;
        boolean shared;

        Clock(int hash, Clock next) {
            this.hash = hash;
            this.next = next;
            chainLength = next == null ? 1 : next.chainLength + 1;
        }
    }

    void afterRemoval(int hash) {
        if (chains == null) {
            chains = new Clock[CHAINS];
        }
        int index = hash & (CHAINS - 1);
        Clock clock = find(hash);
        if (clock == null) {
            clock = chains[index];
            if (clock != null && clock.chainLength == LONGEST_CHAIN) {
                clock.shared = true;
            } else {
                clock = chains[index] = new Clock(hash, clock);
            }
        }
        Vm.release(clock);
    }

    void beforeInsertion(int hash) {
        Clock clock = chains == null ? null : find(hash);
        if (clock != null) {
            Vm.acquire(clock);
        }
    }

    private Clock find(int hash) {
        Clock first = chains[hash & (CHAINS - 1)];
        for (Clock clock = first; clock != null; clock = clock.next) {
            if (clock.hash == hash) {
                return clock;
            }
        }
        return first != null && first.shared ? first : null;
    }
}
