package java.util.concurrent.atomic;

import java.io.Serializable;
import racevm.Concurrent;
import racevm.Vm;

/** An update is ordered before later reads, but not before other updates, which Java spreads over cells. */
@Concurrent
public class LongAdder extends Number implements Serializable {
    private long sum;

    public LongAdder() {}

    public void add(long amount) {
        sum += amount;
        Vm.release(this);
    }

    public void increment() {
        add(1);
    }

    public void decrement() {
        add(-1);
    }

    public long sum() {
        Vm.acquire(this);
        return sum;
    }

    public void reset() {
        sum = 0;
        Vm.release(this);
    }

    public long sumThenReset() {
        long result = sum();
        reset();
        return result;
    }

    @Override
    public int intValue() {
        return (int) sum();
    }

    @Override
    public long longValue() {
        return sum();
    }

    @Override
    public float floatValue() {
        return sum();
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
