package java.sql;

import racevm.Untracked;

/** A failed query. There is no database, but programs that simulate a pool of connections throw it. */
@Untracked
public class SQLException extends Exception {
    public SQLException() {}

    public SQLException(String message) {
        super(message);
    }

    public SQLException(String message, Throwable cause) {
        super(message, cause);
    }

    public SQLException(Throwable cause) {
        super(cause);
    }
}
