package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

/** An update is ordered before later reads, but not before other updates, which Java spreads over cells. */
@Concurrent
public class LongAccumulator extends Number implements Serializable {
    private final LongBinaryOperator function;
    private final long identity;
    @Mark.Atomic private long value;

    public LongAccumulator(LongBinaryOperator function, long identity) {
        this.function = function;
        this.identity = identity;
        value = identity;
    }

    public void accumulate(long operand) {
        while (true) {
            long old = value;
            long update = function.applyAsLong(old, operand);
            if (value == old) {
                value = update;
                Vm.release(this);
                return;
            }
        }
    }

    public long get() {
        Vm.acquire(this);
        return value;
    }

    public void reset() {
        value = identity;
        Vm.release(this);
    }

    public long getThenReset() {
        long result = get();
        reset();
        return result;
    }

    @Override
    public int intValue() {
        return (int) get();
    }

    @Override
    public long longValue() {
        return get();
    }

    @Override
    public float floatValue() {
        return get();
    }

    @Override
    public double doubleValue() {
        return get();
    }

    @Override
    public String toString() {
        return String.valueOf(get());
    }
}
