package java.util;

import racevm.Untracked;

/** A precision on a conversion that takes none. */
@Untracked
public class IllegalFormatPrecisionException extends IllegalFormatException {
    private final int precision;

    public IllegalFormatPrecisionException(int precision) {
        super(Integer.toString(precision));
        this.precision = precision;
    }

    public int getPrecision() {
        return precision;
    }
}
