package java.io;

/** Marks a member that serialisation would use. */
public @interface Serial {}
