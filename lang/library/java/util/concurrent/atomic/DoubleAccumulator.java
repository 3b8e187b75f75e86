package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.DoubleBinaryOperator;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

/** An update is ordered before later reads, but not before other updates, which Java spreads over cells. */
@Concurrent
public class DoubleAccumulator extends Number implements Serializable {
    private final DoubleBinaryOperator function;
    private final double identity;
    @Mark.Atomic private double value;

    public DoubleAccumulator(DoubleBinaryOperator function, double identity) {
        this.function = function;
        this.identity = identity;
        value = identity;
    }

    public void accumulate(double operand) {
        while (true) {
            double old = value;
            double update = function.applyAsDouble(old, operand);
            if (Vm.doubleBits(value) == Vm.doubleBits(old)) {
                value = update;
                Vm.release(this);
                return;
            }
        }
    }

    public double get() {
        Vm.acquire(this);
        return value;
    }

    public void reset() {
        value = identity;
        Vm.release(this);
    }

    public double getThenReset() {
        double result = get();
        reset();
        return result;
    }

    @Override
    public int intValue() {
        return (int) get();
    }

    @Override
    public long longValue() {
        return (long) get();
    }

    @Override
    public float floatValue() {
        return (float) get();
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
