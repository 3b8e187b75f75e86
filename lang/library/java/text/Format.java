package java.text;

import java.io.Serializable;
import racevm.Vm;

/** The parent of the formats of dates, numbers and messages. */
public abstract class Format implements Serializable, Cloneable {
    Format() {}

    abstract String formatObject(Object value);

    public final String format(Object value) {
        return formatObject(value);
    }

    @Override
    public Object clone() {
        return Vm.copy(this);
    }
}
