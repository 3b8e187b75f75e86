// Updaters and handles check the field's exact type, and who asks.
// racevm run => clean
import java.lang.invoke.MethodHandles;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.*;

public class FieldAccessChecks {
    static class Inner {
        static class Link {}

        private volatile int nested;
    }

    volatile Link link;
    volatile Link[] links;
    volatile long wide;

    static void attempt(String what, Callable<?> action) {
        try {
            action.call();
            System.out.println(what + ": allowed");
        } catch (Exception e) {
            boolean wraps = e.getClass() == RuntimeException.class;
            System.out.println(what + ": " + (wraps ? e.getCause() : e).getClass().getSimpleName());
        }
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        Class<FieldAccessChecks> self = FieldAccessChecks.class;
        attempt("own type", () -> AtomicReferenceFieldUpdater.newUpdater(self, Link.class, "link"));
        attempt("namesake", () -> AtomicReferenceFieldUpdater.newUpdater(self, Inner.Link.class, "link"));
        attempt("supertype", () -> AtomicReferenceFieldUpdater.newUpdater(self, Object.class, "link"));
        attempt("array", () -> AtomicReferenceFieldUpdater.newUpdater(self, Link[].class, "links"));
        attempt("namesakes", () -> AtomicReferenceFieldUpdater.newUpdater(self, Inner.Link[].class, "links"));
        attempt("primitive", () -> AtomicReferenceFieldUpdater.newUpdater(self, long.class, "wide"));
        attempt("narrow", () -> AtomicIntegerFieldUpdater.newUpdater(self, "wide"));
        attempt("nested", () -> AtomicIntegerFieldUpdater.newUpdater(Inner.class, "nested"));
        attempt("private", () -> AtomicIntegerFieldUpdater.newUpdater(Link.class, "hidden"));
        attempt("package", () -> AtomicIntegerFieldUpdater.newUpdater(Link.class, "open"));
        AtomicReferenceFieldUpdater raw = AtomicReferenceFieldUpdater.newUpdater(self, Link.class, "link");
        attempt("wrong value", () -> raw.getAndSet(new FieldAccessChecks(), "text"));
        attempt("wrong target", () -> raw.get("text"));

        attempt("handle", () -> MethodHandles.lookup().findVarHandle(self, "link", Link.class));
        attempt("handle, namesake", () -> MethodHandles.lookup().findVarHandle(self, "link", Inner.Link.class));
        attempt("handle, private", () -> MethodHandles.lookup().findVarHandle(Link.class, "hidden", int.class));
        attempt("handle, lent", () -> Link.lookup().findVarHandle(Link.class, "hidden", int.class));
        attempt("handle, opened", () ->
                MethodHandles.privateLookupIn(Link.class, MethodHandles.lookup()).findVarHandle(Link.class, "hidden", int.class));
    }
}

class Link {
    private volatile int hidden;
    volatile int open;

    static MethodHandles.Lookup lookup() {
        return MethodHandles.lookup();
    }
}
