package java.lang;

import racevm.Untracked;

/** Thrown in place of the second access of a data race, with --on-race throw. */
@Untracked
public class DataRaceException extends RuntimeException {
    public DataRaceException() {}

    public DataRaceException(String message) {
        super(message);
    }
}
