package java.lang;

import racevm.Untracked;

/** Ends a thread silently. */
@Untracked
public class ThreadDeath extends Error {
    public ThreadDeath() {}
}
