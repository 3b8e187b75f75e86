package java.lang;

import racevm.Untracked;

/** The parent of all records. */
@Untracked
public abstract class Record {
    protected Record() {}

    @Override
    public abstract boolean equals(Object other);

    @Override
    public abstract int hashCode();

    @Override
    public abstract String toString();
}
