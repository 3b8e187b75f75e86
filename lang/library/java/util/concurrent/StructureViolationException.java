package java.util.concurrent;

import racevm.Untracked;

@Untracked
public final class StructureViolationException extends RuntimeException {
    public StructureViolationException() {}

    public StructureViolationException(String message) { super(message); }
}
