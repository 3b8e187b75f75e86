package java.io;

/** A marker without effect here, since nothing is serialised. */
public interface Serializable {}
