package java.util.concurrent.atomic;

import java.io.Serializable;
import racevm.Concurrent;

@Concurrent
public class LongAdder extends Tally implements Serializable {
    private long value;

    public LongAdder() {
        super(0);
    }

    public void add(long amount) {
        value += amount;
        updated(amount, false);
    }

    public void increment() { add(1); }
    public void decrement() { add(-1); }
    public long sum() { return total(); }
    public long sumThenReset() { return totalThenReset(); }

    public int intValue() { return (int) sum(); }
    public long longValue() { return sum(); }
    public float floatValue() { return sum(); }
    public double doubleValue() { return sum(); }
    public String toString() { return String.valueOf(sum()); }

    final long peek() { return value; }
    final void poke(long update) { value = update; }
    final long combine(long total, long operand) { return total + operand; }
}
