package java.lang;

import java.io.Serializable;
import racevm.Mark;
import racevm.Untracked;

/** A number that converts to each primitive type. */
@Untracked
public abstract class Number implements Serializable {
    public Number() {}

    public abstract int intValue();

    public abstract long longValue();

    public abstract float floatValue();

    public abstract double doubleValue();

    @Mark.CallsForCaller
    public byte byteValue() {
        return (byte) intValue();
    }

    @Mark.CallsForCaller
    public short shortValue() {
        return (short) intValue();
    }
}
