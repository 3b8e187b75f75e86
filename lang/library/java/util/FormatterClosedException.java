package java.util;

import racevm.Untracked;

/** A use of a closed Formatter. */
@Untracked
public class FormatterClosedException extends IllegalStateException {
    public FormatterClosedException() {}
}
