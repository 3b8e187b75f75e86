package java.lang.invoke;

import racevm.Untracked;
import racevm.Vm;

/** Finds handles for the program's volatile instance fields. */
@Untracked
public class MethodHandles {
    private MethodHandles() {}

    public static Lookup lookup() {
        return new Lookup(Vm.callerClass());
    }

    public static Lookup privateLookupIn(Class<?> target, Lookup caller) throws IllegalAccessException {
        return new Lookup(target);
    }

    public static final class Lookup {
        private final Class<?> from;

        private Lookup(Class<?> from) {
            this.from = from;
        }

        public Lookup in(Class<?> target) {
            return this;
        }

        public VarHandle findVarHandle(Class<?> owner, String name, Class<?> type)
                throws NoSuchFieldException, IllegalAccessException {
            int field = -1;
            for (Class<?> declarer = owner; field < 0 && declarer != null; declarer = declarer.getSuperclass()) {
                field = Vm.field(declarer, name);
            }
            if (field < 0 || !Vm.hasType(field, type)) {
                throw new NoSuchFieldException("no such field: " + owner.getName() + "." + name);
            }
            if (!Vm.mayAccess(from, field)) {
                throw new IllegalAccessException("no access to " + owner.getName() + "." + name + " from " + from);
            }
            if (!Vm.isVolatile(field)) {
                Vm.unsupported("a VarHandle for a field that is not volatile");
            }
            if (type.isPrimitive() && type != int.class && type != long.class && type != boolean.class) {
                Vm.unsupported("a VarHandle for a field of type " + type);
            }
            return new VarHandle(owner, field, type);
        }
    }
}
