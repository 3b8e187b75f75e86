package java.lang;

import racevm.Untracked;

/** A store of an object into an array of another type. */
@Untracked
public class ArrayStoreException extends RuntimeException {
    public ArrayStoreException() {}

    public ArrayStoreException(String message) {
        super(message);
    }
}
