// racevm run => clean
import java.math.*;
import java.text.DecimalFormat;
import java.util.*;
import java.util.function.Supplier;

public class BigNumbers {
    static final Random RANDOM = new Random(5);

    static Object attempt(Supplier<Object> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }

    /** Runs of ones and zeros make carries and bad guesses of a quotient's digit. */
    static BigInteger integer() {
        BigInteger value = new BigInteger(RANDOM.nextInt(130), RANDOM);
        if (RANDOM.nextBoolean()) {
            value = BigInteger.ONE.shiftLeft(RANDOM.nextInt(130)).subtract(BigInteger.valueOf(RANDOM.nextInt(3)));
        }
        return RANDOM.nextBoolean() ? value : value.negate();
    }

    static List<Object> integers(BigInteger a, BigInteger b, int n) {
        return List.of(a.add(b), a.subtract(b), a.multiply(b), attempt(() -> Arrays.asList(a.divideAndRemainder(b))),
                attempt(() -> a.mod(b)), a.and(b), a.or(b), a.xor(b), a.shiftLeft(n - 30), a.shiftRight(n), a.pow(n % 4),
                a.testBit(n), a.flipBit(n), a.bitLength(), a.bitCount(), a.getLowestSetBit(), a.compareTo(b),
                a.hashCode(), a.longValue(), a.intValue(), Double.doubleToLongBits(a.doubleValue()),
                a.toString(2 + n % 35), new BigInteger(a.toString(36), 36), new BigInteger(a.toByteArray()),
                attempt(a::sqrt), attempt(a::longValueExact), String.format("%,d %#x", a, b));
    }

    static List<Object> decimals(BigDecimal a, BigDecimal b, int n, RoundingMode mode) {
        MathContext context = new MathContext(n, mode);
        return List.of(a, a.add(b), a.subtract(b), a.multiply(b), attempt(() -> a.divide(b)), a.compareTo(b),
                attempt(() -> a.divide(b, n - 2, mode)), attempt(() -> a.divide(b, context)), a.toPlainString(),
                attempt(() -> a.round(context)), attempt(() -> a.setScale(n - 3, mode)), a.stripTrailingZeros(),
                a.movePointRight(n), a.longValue(), a.hashCode(), new BigDecimal(a.toString()).equals(a),
                String.format("%,.2f", a));
    }

    static BigDecimal decimal() {
        return BigDecimal.valueOf(RANDOM.nextInt(RANDOM.nextBoolean() ? 20 : 20_000) - 9, RANDOM.nextInt(12) - 2);
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 12;
        for (int i = 0; i < rounds; i++) {
            System.out.println(integers(integer(), integer(), RANDOM.nextInt(70)));
            System.out.println(decimals(decimal(), decimal(), RANDOM.nextInt(7), RoundingMode.valueOf(i % 8)));
        }
        BigInteger prime = BigInteger.valueOf(1_000_000).nextProbablePrime();
        BigInteger inverse = BigInteger.TEN.modInverse(prime);
        System.out.println(List.of(prime, inverse, inverse.modPow(BigInteger.valueOf(-77), prime), prime.gcd(inverse)));
        System.out.println(BigInteger.valueOf(3_215_031_751L).isProbablePrime(50));
        System.out.println(BigInteger.probablePrime(20, RANDOM).bitLength());
        System.out.println(List.of(new BigDecimal(0.1), new BigDecimal(1e22), BigDecimal.valueOf(2.50)));
        System.out.println(new DecimalFormat("#,##0.00").format(new BigDecimal("1234.565")));
        System.out.println(attempt(() -> new BigInteger("12x")) + " " + attempt(() -> new BigDecimal("1.2.3")));
        System.out.println(attempt(() -> String.format("%d", BigDecimal.ONE)));
    }
}
