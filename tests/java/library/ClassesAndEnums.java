// Class's names and relations, and what all enums share.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.Callable;

public class ClassesAndEnums {
    public static void main(String[] args) throws Exception {
        for (Class<?> type : new Class<?>[] {String.class, Color.class, Runnable.class, int[].class, Color[][].class, Object.class}) {
            show(type, type.getSimpleName(), type.getCanonicalName(), type.getTypeName(), type.getSuperclass(), type.isArray(), type.isEnum());
        }
        show(new Object() {}.getClass().isAnonymousClass(), Number.class.isInstance(1), Number.class.isAssignableFrom(String.class));
        show(Color.valueOf("RED"), Enum.valueOf(Color.class, "BLUE"), Color.BLUE.getDeclaringClass(), Color.RED.compareTo(Color.BLUE));
        for (Color color : Color.class.getEnumConstants()) {
            show(color.name(), color.ordinal());
        }
        attempt(() -> Color.valueOf("PINK"));
        attempt(() -> Color.valueOf(null));
        attempt(() -> String.class.cast(1));
    }

    enum Color {
        RED,
        BLUE {
            @Override
            public String toString() {
                return "blue";
            }
        }
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception failure) {
            System.out.println(failure);
        }
    }
}
