package java.lang;

import racevm.Mark;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/** The root of all classes. */
@Untracked
public class Object {
    public Object() {}

    public final Class<?> getClass() {
        return Vm.classOf(this);
    }

    public int hashCode() {
        return Vm.identityHash(this);
    }

    public boolean equals(Object other) {
        return this == other;
    }

    public String toString() {
        return getClass().getName() + "@" + Integer.toHexString(hashCode());
    }

    @Mark.CopiesForCaller
    protected Object clone() throws CloneNotSupportedException {
        if (!(this instanceof Cloneable)) {
            throw new CloneNotSupportedException(getClass().getName());
        }
        return Vm.copy(this);
    }

    /** Never called, which Java permits. */
    protected void finalize() throws Throwable {}

    public final void notify() {
        Vm.monitorNotify(this, false);
    }

    public final void notifyAll() {
        Vm.monitorNotify(this, true);
    }

    public final void wait() throws InterruptedException {
        Waits.onMonitor(this, Vm.FOREVER);
    }

    public final void wait(long millis) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        long nanos = millis > Long.MAX_VALUE / 1_000_000 ? Long.MAX_VALUE : millis * 1_000_000;
        Waits.onMonitor(this, millis == 0 ? Vm.FOREVER : nanos);
    }

    public final void wait(long millis, int nanos) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("timeoutMillis value is negative");
        }
        if (nanos < 0 || nanos > 999_999) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        wait(nanos == 0 || millis == Long.MAX_VALUE ? millis : millis + 1);
    }
}
