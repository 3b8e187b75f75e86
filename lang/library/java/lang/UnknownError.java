package java.lang;

import racevm.Untracked;

/** A serious failure of no known kind. */
@Untracked
public class UnknownError extends VirtualMachineError {
    public UnknownError() {}

    public UnknownError(String message) {
        super(message);
    }
}
