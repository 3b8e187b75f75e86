package racevm;

/** Marks the exception of a failed assumption, which skips a test instead of failing it. */
public interface TestAborted {}
