package java.util.concurrent.atomic;

import java.io.Serializable;
import racevm.Concurrent;
import racevm.Vm;

@Concurrent
public class DoubleAdder extends Tally implements Serializable {
    private double value;

    public DoubleAdder() {
        super(0);
    }

    public void add(double amount) {
        value += amount;
        updated(Vm.doubleBits(amount), false);
    }

    public double sum() { return Vm.doubleFromBits(total()); }
    public double sumThenReset() { return Vm.doubleFromBits(totalThenReset()); }

    public int intValue() { return (int) sum(); }
    public long longValue() { return (long) sum(); }
    public float floatValue() { return (float) sum(); }
    public double doubleValue() { return sum(); }
    public String toString() { return String.valueOf(sum()); }

    final long peek() { return Vm.doubleBits(value); }
    final void poke(long update) { value = Vm.doubleFromBits(update); }

    final long combine(long total, long operand) {
        return Vm.doubleBits(Vm.doubleFromBits(total) + Vm.doubleFromBits(operand));
    }
}
