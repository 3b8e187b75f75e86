package java.lang;

import racevm.Untracked;

/** Calls that are nested too deeply. */
@Untracked
public class StackOverflowError extends VirtualMachineError {
    public StackOverflowError() {}

    public StackOverflowError(String message) {
        super(message);
    }
}
