package java.lang;

import racevm.Untracked;

/** A switch that covers all values has met one that no case matches, or a record's accessor has failed. */
@Untracked
public final class MatchException extends RuntimeException {
    public MatchException(String message, Throwable cause) {
        super(message, cause);
    }
}
