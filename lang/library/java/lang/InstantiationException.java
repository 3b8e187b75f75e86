package java.lang;

import racevm.Untracked;

/** A class that cannot have instances. */
@Untracked
public class InstantiationException extends ReflectiveOperationException {
    public InstantiationException() {}

    public InstantiationException(String message) {
        super(message);
    }
}
