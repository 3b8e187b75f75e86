package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import racevm.Concurrent;
import racevm.Mark;

@Concurrent
public class LongAccumulator extends Tally implements Serializable {
    private final LongBinaryOperator function;
    @Mark.Atomic private long value;

    public LongAccumulator(LongBinaryOperator function, long identity) {
        super(identity);
        this.function = function;
        value = identity;
    }

    public void accumulate(long operand) { fold(operand); }
    public long get() { return total(); }
    public long getThenReset() { return totalThenReset(); }

    public int intValue() { return (int) get(); }
    public long longValue() { return get(); }
    public float floatValue() { return get(); }
    public double doubleValue() { return get(); }
    public String toString() { return String.valueOf(get()); }

    final long peek() { return value; }
    final void poke(long update) { value = update; }
    final long combine(long total, long operand) { return function.applyAsLong(total, operand); }
}
