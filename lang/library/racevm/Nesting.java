package racevm;

import java.util.concurrent.StructureViolationException;

/** What encloses the code that one thread is running: bindings of scoped values, and open task scopes. */
@Untracked
@Preemptible("Only its own thread uses it")
public final class Nesting {
    private static final ThreadLocal<Nesting> OF_THREAD = ThreadLocal.withInitial(Nesting::new);

    /** Null while nothing is bound. */
    public Binding bindings;

    private Scope innermost;

    /** One value, in front of those that it may hide. Threads share these, and never change them. */
    public static final class Binding {
        public final Object key, value;
        public final Binding outer;

        public Binding(Object key, Object value, Binding outer) {
            this.key = key;
            this.value = value;
            this.outer = outer;
        }
    }

    /** It opens where it is made. */
    public abstract static class Scope {
        protected final Binding bindings = current().bindings;
        private final Scope outer = current().innermost;

        protected Scope() {
            current().innermost = this;
        }

        /** Admits no more subtasks, and waits for those that run. */
        protected abstract void drain();

        /** Closes this scope, after any that are still open inside it. Says whether it was properly nested. */
        protected final boolean leave() {
            boolean wasInnermost = current().closeScopesInside(this);
            drain();
            current().innermost = outer;
            return wasInnermost && current().bindings == bindings;
        }
    }

    public static Nesting current() {
        return OF_THREAD.get();
    }

    /** Says whether there were none. Null stands for the thread as a whole. */
    public boolean closeScopesInside(Scope scope) {
        boolean none = innermost == scope;
        for (; innermost != scope; innermost = innermost.outer) {
            innermost.drain();
        }
        return none;
    }

    public <R, X extends Throwable> R callWith(Binding inner, ScopedValue.CallableOp<? extends R, X> operation)
            throws X {
        Binding outer = bindings;
        Scope scope = innermost;
        bindings = inner;
        R result;
        try {
            result = operation.call();
        } catch (Throwable failure) {
            if (!restore(outer, scope)) {
                failure.addSuppressed(new StructureViolationException());
            }
            throw failure;
        }
        if (!restore(outer, scope)) {
            throw new StructureViolationException();
        }
        return result;
    }

    /** Says whether the operation has closed all the scopes that it opened. */
    private boolean restore(Binding outer, Scope scope) {
        bindings = outer;
        // The operation may have closed that scope, wrongly. Then what is open now was open before.
        Scope open = innermost;
        while (open != null && open != scope) {
            open = open.outer;
        }
        return open != scope || closeScopesInside(scope);
    }
}
