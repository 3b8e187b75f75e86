package java.lang;

import racevm.Untracked;

/** An allocation for which the heap has no room. */
@Untracked
public class OutOfMemoryError extends VirtualMachineError {
    public OutOfMemoryError() {}

    public OutOfMemoryError(String message) {
        super(message);
    }
}
