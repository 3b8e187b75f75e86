package java.util;

/** Marks a listener interface. */
public interface EventListener {}
