// What Java 18 to 25 added to numbers, text and time.
// racevm run => clean
// oracle: 25
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.io.ByteArrayInputStream;
import java.util.*;
import java.util.function.Supplier;

public class AdditionsOfJava25 {
    static void show(Supplier<?>... calls) {
        for (Supplier<?> call : calls) {
            try {
                IO.print(call.get() + "; ");
            } catch (RuntimeException e) {
                IO.print(e + "; ");
            }
        }
        IO.println();
    }

    public static void main(String[] args) {
        for (int x : new int[] {7, -7, 6, 0, Integer.MIN_VALUE}) {
            for (int y : new int[] {2, -2, -1, 0}) {
                long wide = x == Integer.MIN_VALUE ? Long.MIN_VALUE : x;
                show(() -> Math.ceilDiv(x, y), () -> Math.ceilMod(x, y), () -> Math.ceilDiv(wide, y), () -> Math.ceilMod(wide, y));
                show(() -> Math.divideExact(x, y), () -> Math.floorDivExact(x, y), () -> Math.ceilDivExact(x, y));
                show(() -> Math.divideExact(wide, y), () -> Math.floorDivExact(wide, y), () -> Math.ceilDivExact(wide, y));
            }
        }
        show(() -> Math.powExact(3, 19), () -> Math.powExact(3, 20), () -> Math.powExact(-2, 31), () -> Math.powExact(0, 0));
        show(() -> Math.powExact(-2L, 63), () -> Math.powExact(2L, 63), () -> Math.powExact(2, -1), () -> Math.TAU);
        show(() -> Math.clamp(1L << 40, 0, 9), () -> Math.clamp(-3, 0L, 9L), () -> Math.clamp(5, 9, 0));
        show(() -> Math.clamp(-0.0, 0.0, 1.0), () -> Math.clamp(Double.NaN, 0, 1), () -> Math.clamp(0.5f, 0.7f, 0.7f));
        show(() -> Math.clamp(1, 0.0, -0.0), () -> Math.clamp(1, 0.2f, 0.1f), () -> Math.clamp(1, Double.NaN, 1), () -> Math.clamp(1, 0, Float.NaN));
        show(() -> StrictMath.clamp(7, 0, 5), () -> StrictMath.ceilDiv(7, 2), () -> StrictMath.ceilMod(7L, 2), () -> Double.PRECISION + Float.PRECISION);
        for (long x : new long[] {-1, Long.MIN_VALUE, 0x1234_5678_9abc_def1L}) {
            for (long y : new long[] {-1, 0, 0xff00_f0f0_8000_00ffL}) {
                show(() -> Math.multiplyHigh(x, y), () -> Math.unsignedMultiplyHigh(x, y), () -> Math.multiplyFull((int) x, (int) y));
                show(() -> Long.compress(x, y), () -> Long.expand(x, y), () -> Integer.compress((int) x, (int) y), () -> Integer.expand((int) x, (int) y));
            }
        }

        CharSequence face = "a" + Character.highSurrogate(0x1f600) + Character.lowSurrogate(0x1f600) + "\ud800";
        char[] part = new char[2];
        face.getChars(0, 1, part, 1);
        show(() -> face.codePoints().boxed().toList(), () -> face.codePoints().filter(Character::isBmpCodePoint).count(), () -> part[1]);
        show(() -> "banana".indexOf('a', 2, 4), () -> "banana".indexOf("na", 0, 3), () -> "banana".indexOf("", 6, 6), () -> "ab".indexOf('a', 1, 3));
        show(() -> new StringBuilder("=").repeat("ab", 2).repeat('-', 3).repeat(null, 1), () -> new StringBuffer().repeat(0x41, 2));
        show(() -> new StringBuilder().repeat("a", -1));
        for (int limit = -1; limit < 4; limit++) {
            IO.println(Arrays.toString("boo:::and::foo".splitWithDelimiters(":+", limit)) + Arrays.toString("boo:foo".splitWithDelimiters("o", limit)));
        }
        show(Duration.ZERO::isPositive, Duration.ofNanos(1)::isPositive, () -> Instant.EPOCH.until(Instant.ofEpochMilli(1500)));
        show(() -> Locale.of("en", "GB"), () -> BigDecimal.TWO, () -> Objects.toIdentityString("a").startsWith("java.lang.String@"));

        System.setIn(new ByteArrayInputStream("one\r\ntwo".getBytes()));
        IO.println(IO.readln("first? ") + IO.readln() + IO.readln());
        IO.println(null);
    }
}
