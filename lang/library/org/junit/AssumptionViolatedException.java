package org.junit;

import racevm.TestAborted;

/** An assumption of JUnit 4 that does not hold. */
public class AssumptionViolatedException extends RuntimeException implements TestAborted {
    public AssumptionViolatedException(String message) {
        super(message);
    }

    public AssumptionViolatedException(String message, Throwable cause) {
        super(message, cause);
    }
}
