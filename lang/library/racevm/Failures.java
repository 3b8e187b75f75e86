package racevm;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/**
 * Tells the virtual machine which exceptions futures keep and which the program gets to see, for the warning
 * "unread-exception". An exception is the same in every wrapper and in every future that it passes through.
 */
@Untracked
public final class Failures {
    /** What keeps the exception. */
    public static final int FUTURE = 0, PERIODIC = 1, STAGE = 2, FORK_JOIN = 3, SUBTASK = 4;

    /** Causes may form a cycle. */
    private static final int MOST_CAUSES = 32;

    private Failures() {}

    /** A task has failed in this thread. If it only threw on what it had read, that read no longer counts. */
    public static void keep(Throwable thrown, int keeper) {
        Throwable failure = unwrap(thrown);
        // A failed assertion is a finding already.
        if (!(failure instanceof AssertionError) && !isExpected(failure)) {
            Vm.keepsFailure(failure, LibraryAccess.message(failure), LibraryAccess.positions(failure), keeper);
        }
    }

    /** Whether the task was asked to end, or has reported the exception itself. */
    private static boolean isExpected(Throwable failure) {
        for (int i = 0; failure != null && i < MOST_CAUSES; i++, failure = LibraryAccess.cause(failure)) {
            if (failure instanceof InterruptedException || failure instanceof CancellationException
                    || LibraryAccess.wasPrinted(failure)) {
                return true;
            }
        }
        return ((ThreadSlots) Vm.currentThread()).isBeingStopped;
    }

    /** The program learns of the failure, or shows that it has no use for the outcome. Null does nothing. */
    public static void read(Throwable thrown) {
        if (thrown != null) {
            Vm.readsFailure(unwrap(thrown), true);
        }
    }

    /** The last read was the library's own, which shows the program nothing. */
    public static void takeReadBack(Throwable thrown) {
        Vm.readsFailure(unwrap(thrown), false);
    }

    /** The worker is interrupted because its pool stops, so whatever its task throws now is no news. */
    public static void expectFrom(Thread worker) {
        ((ThreadSlots) worker).isBeingStopped = true;
    }

    public static boolean areSame(Throwable one, Throwable other) {
        return unwrap(one) == unwrap(other);
    }

    private static Throwable unwrap(Throwable thrown) {
        for (int i = 0; i < MOST_CAUSES; i++) {
            boolean isWrapper = thrown instanceof CompletionException || thrown instanceof ExecutionException;
            if (!isWrapper || LibraryAccess.cause(thrown) == null) {
                break;
            }
            thrown = LibraryAccess.cause(thrown);
        }
        return thrown;
    }
}
