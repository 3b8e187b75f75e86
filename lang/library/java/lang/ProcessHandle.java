package java.lang;

import racevm.Untracked;

/** The program's own process, which is the only one. Programs do not implement it, so it is a class. */
@Untracked
public final class ProcessHandle {
    private static final long PID = 1000;
    private static final ProcessHandle CURRENT = new ProcessHandle();

    private ProcessHandle() {}

    public static ProcessHandle current() {
        return CURRENT;
    }

    public long pid() {
        return PID;
    }

    public boolean isAlive() {
        return true;
    }

    @Override
    public String toString() {
        return Long.toString(PID);
    }
}
