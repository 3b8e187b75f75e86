package racevm;

/** Hides a public top-level class from programs. It is public only for the library's other packages. */
public @interface Internal {}
