package org.junit;

import racevm.VintageText;

/** Two strings that were to be equal are not. */
public class ComparisonFailure extends AssertionError {
    public ComparisonFailure(String message, String expected, String actual) {
        super(VintageText.difference(message, expected, actual));
    }
}
