package java.lang;

/** Permits Object.clone. */
public interface Cloneable {}
