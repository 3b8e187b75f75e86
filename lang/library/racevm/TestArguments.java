package racevm;

import java.util.function.Function;

/** Fits the values of a row to the types of a test's parameters: it widens numbers and parses text. */
public final class TestArguments {
    private TestArguments() {}

    public static boolean toBoolean(Object value) {
        if (value instanceof String text && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return text.equalsIgnoreCase("true");
        }
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw misfit(value, "boolean");
    }

    public static char toChar(Object value) {
        if (value instanceof String text && text.length() == 1) {
            return text.charAt(0);
        }
        if (value instanceof Character character) {
            return character;
        }
        throw misfit(value, "char");
    }

    public static byte toByte(Object value) {
        return (byte) integer(value, Byte.MAX_VALUE, "byte");
    }

    public static short toShort(Object value) {
        return (short) integer(value, Short.MAX_VALUE, "short");
    }

    public static int toInt(Object value) {
        return (int) integer(value, Integer.MAX_VALUE, "int");
    }

    public static long toLong(Object value) {
        return integer(value, Long.MAX_VALUE, "long");
    }

    public static float toFloat(Object value) {
        if (value instanceof String text) {
            return Float.parseFloat(text.replace("_", ""));
        }
        return value instanceof Float number ? number : integer(value, Long.MAX_VALUE, "float");
    }

    public static double toDouble(Object value) {
        if (value instanceof String text) {
            return Double.parseDouble(text.replace("_", ""));
        }
        if (value instanceof Double || value instanceof Float) {
            return ((Number) value).doubleValue();
        }
        return integer(value, Long.MAX_VALUE, "double");
    }

    public static Object toObject(Object value, Class<?> type, Function<String, Object> parser) {
        if (value == null || type.isInstance(value)) {
            return value;
        }
        if (value instanceof String text) {
            return parser.apply(text);
        }
        throw misfit(value, type.getName());
    }

    /** Stands for the parser of a type that has none here. */
    public static Object noParser(Class<?> type) {
        Vm.unsupported("converting a test's argument from text to `" + type.getName() + "`");
        return null;
    }

    /** {@code most} is the largest value of the parameter's type. */
    private static long integer(Object value, long most, String type) {
        if (value instanceof String text) {
            long number = Long.decode(text.replace("_", ""));
            if (-most - 1 <= number && number <= most) {
                return number;
            }
        } else if (value instanceof Character character && most >= Integer.MAX_VALUE) {
            return character;
        } else if (value instanceof Byte
                || value instanceof Short && most >= Short.MAX_VALUE
                || value instanceof Integer && most >= Integer.MAX_VALUE
                || value instanceof Long && most == Long.MAX_VALUE) {
            return ((Number) value).longValue();
        }
        throw misfit(value, type);
    }

    private static RuntimeException misfit(Object value, String type) {
        return new IllegalArgumentException("The argument " + value + " cannot be converted to " + type);
    }
}
