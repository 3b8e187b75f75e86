package java.lang;

import racevm.Untracked;
import racevm.Vm;

/** A thread-local variable whose value a new thread takes over from the thread that creates it. */
@Untracked
public class InheritableThreadLocal<T> extends ThreadLocal<T> {
    public InheritableThreadLocal() {}

    protected T childValue(T parentValue) {
        return parentValue;
    }

    @Override
    @SuppressWarnings("unchecked")
    Object inherit(Object parentValue) {
        return childValue((T) parentValue);
    }

    @Override
    Table table() {
        Thread thread = Vm.currentThread();
        if (thread.inheritableLocals == null) {
            thread.inheritableLocals = new Table();
        }
        return thread.inheritableLocals;
    }
}
