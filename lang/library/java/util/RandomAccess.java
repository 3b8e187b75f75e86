package java.util;

/** Marks a list whose elements are all equally quick to reach. */
public interface RandomAccess {}
