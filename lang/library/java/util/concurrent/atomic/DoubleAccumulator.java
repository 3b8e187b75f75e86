package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.DoubleBinaryOperator;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

@Concurrent
public class DoubleAccumulator extends Tally implements Serializable {
    private final DoubleBinaryOperator function;
    @Mark.Atomic private double value;

    public DoubleAccumulator(DoubleBinaryOperator function, double identity) {
        super(Vm.doubleBits(identity));
        this.function = function;
        value = identity;
    }

    public void accumulate(double operand) { fold(Vm.doubleBits(operand)); }
    public double get() { return Vm.doubleFromBits(total()); }
    public double getThenReset() { return Vm.doubleFromBits(totalThenReset()); }

    public int intValue() { return (int) get(); }
    public long longValue() { return (long) get(); }
    public float floatValue() { return (float) get(); }
    public double doubleValue() { return get(); }
    public String toString() { return String.valueOf(get()); }

    final long peek() { return Vm.doubleBits(value); }
    final void poke(long update) { value = Vm.doubleFromBits(update); }

    final long combine(long total, long operand) {
        return Vm.doubleBits(function.applyAsDouble(Vm.doubleFromBits(total), Vm.doubleFromBits(operand)));
    }
}
