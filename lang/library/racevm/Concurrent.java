package racevm;

/**
 * Marks {@link Untracked} system code whose state threads share. Each public method, in nested
 * classes too, is a synchronisation operation: another thread may run just before it, unless the
 * caller is system code itself.
 */
public @interface Concurrent {}
