package java.util;

import racevm.Untracked;

/** A flag that needs a width and has none. */
@Untracked
public class MissingFormatWidthException extends IllegalFormatException {
    private final String specifier;

    public MissingFormatWidthException(String specifier) {
        super(specifier);
        this.specifier = specifier;
    }

    public String getFormatSpecifier() {
        return specifier;
    }
}
