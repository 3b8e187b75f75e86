package org.junit.runners.model;

/** A test with all that is around it so far. */
public abstract class Statement {
    public abstract void evaluate() throws Throwable;
}
