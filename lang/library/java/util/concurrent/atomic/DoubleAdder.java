package java.util.concurrent.atomic;

import java.io.Serializable;
import racevm.Concurrent;
import racevm.Vm;

/** An update is ordered before later reads, but not before other updates, which Java spreads over cells. */
@Concurrent
public class DoubleAdder extends Number implements Serializable {
    private double sum;

    public DoubleAdder() {}

    public void add(double amount) {
        sum += amount;
        Vm.release(this);
    }

    public double sum() {
        Vm.acquire(this);
        return sum;
    }

    public void reset() {
        sum = 0;
        Vm.release(this);
    }

    public double sumThenReset() {
        double result = sum();
        reset();
        return result;
    }

    @Override
    public int intValue() {
        return (int) sum();
    }

    @Override
    public long longValue() {
        return (long) sum();
    }

    @Override
    public float floatValue() {
        return (float) sum();
    }

    @Override
    public double doubleValue() {
        return sum();
    }

    @Override
    public String toString() {
        return String.valueOf(sum());
    }
}
