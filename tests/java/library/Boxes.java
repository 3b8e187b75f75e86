// The boxes: caches, parsing, printing and bit functions.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.Callable;

public class Boxes {
    public static void main(String[] args) throws Exception {
        show(Integer.valueOf(127) == Integer.valueOf(127), Integer.valueOf(128) == Integer.valueOf(128), Long.valueOf(-128) == Long.valueOf(-128));
        show(Character.valueOf('a') == Character.valueOf('a'), Integer.valueOf(1).equals(1L), Boolean.valueOf("TRUE"), Boolean.hashCode(true));
        show(Integer.parseInt("-2147483648"), Integer.parseInt("+7"), Integer.parseInt("ff", 16), Long.parseLong("-9223372036854775808"));
        show(Integer.decode("-0x10"), Integer.decode("010"), Long.decode("#ff"), Byte.parseByte("-128"), Integer.parseUnsignedInt("4294967295"));
        for (int i : new int[] {0, 1, -1, 1000, Integer.MIN_VALUE}) {
            show(Integer.toBinaryString(i), Integer.toHexString(i), Integer.toString(i, 36), Integer.toUnsignedString(i), Integer.signum(i));
            show(Integer.bitCount(i), Integer.highestOneBit(i), Integer.numberOfLeadingZeros(i), Integer.numberOfTrailingZeros(i));
            show(Integer.reverse(i), Integer.reverseBytes(i), Integer.rotateLeft(i, 5), Integer.rotateRight(i, 5), Integer.remainderUnsigned(i, 7));
            show(Long.toOctalString(i), Long.toString((long) i << 32, 7), Long.divideUnsigned(i, 10), Long.reverse(i), Long.hashCode(i));
        }
        show(Double.parseDouble(" 1e3 "), Double.parseDouble("-.5f"), Double.parseDouble("-0"), Double.valueOf("-Infinity"), Float.parseFloat("0.1"));
        show(Double.compare(0.0, -0.0), Double.compare(Double.NaN, 1), Double.valueOf(Double.NaN).equals(Double.NaN), Double.hashCode(1.5));
        show(Double.MAX_VALUE, Double.MIN_VALUE, Float.MAX_VALUE, Float.MIN_VALUE, 0.1 + 0.2, 1e7, 1e-4, 2e23, 100f / 3, Double.valueOf(3.9).intValue());
        for (char c : "aZ5 _\té中$".toCharArray()) {
            show(Character.isLetter(c), Character.isDigit(c), Character.isWhitespace(c), Character.isUpperCase(c), Character.toUpperCase(c));
            show(Character.toLowerCase(c), Character.getNumericValue(c), Character.digit(c, 16), Character.isJavaIdentifierStart(c));
        }
        for (String text : new String[] {"", "-", " 1", "1.5", "2147483648", "x", "1.2.3", "1e", "."}) {
            attempt(() -> Integer.parseInt(text));
            attempt(() -> Double.parseDouble(text));
        }
        attempt(() -> Integer.parseInt(null));
        attempt(() -> Long.parseLong("9223372036854775808"));
        attempt(() -> Integer.parseInt("12", 2));
        attempt(() -> Integer.parseInt("1", 99));
        attempt(() -> Short.parseShort("40000"));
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
