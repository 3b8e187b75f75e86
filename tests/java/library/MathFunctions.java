// Math at its edges.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.Callable;

public class MathFunctions {
    public static void main(String[] args) throws Exception {
        double[] values = {0.0, -0.0, 0.49999999999999994, 2.5, -2.5, 1e300, Double.NaN, Double.NEGATIVE_INFINITY};
        for (double x : values) {
            show(Math.abs(x), Math.round(x), Math.round((float) x), Math.rint(x), Math.floor(x), Math.ceil(x), Math.signum(x), Math.ulp(x));
            show(Math.max(x, 0.0), Math.max(-0.0, x), Math.min(x, 0.0), Math.min(-0.0, x), Math.nextUp(x), Math.copySign(3, x));
        }
        show(Math.floorDiv(-7, 2), Math.floorMod(-7, 2), Math.floorMod(7L, -2), Math.abs(Integer.MIN_VALUE), Math.max(1L, 2), Math.min(1f, 2));
        show(Math.sqrt(2), Math.pow(2, 10), Math.pow(3, 2), Math.cbrt(27), Math.hypot(3, 4), Math.toRadians(90), Math.toDegrees(1), Math.log10(1000));
        show(StrictMath.sin(1), StrictMath.cos(1), StrictMath.exp(2), StrictMath.log(3), StrictMath.atan2(1, 2), Math.random() < 1);
        attempt(() -> Math.addExact(Integer.MAX_VALUE, 1));
        attempt(() -> Math.subtractExact(Long.MIN_VALUE, 1));
        attempt(() -> Math.multiplyExact(1L << 32, 1L << 31));
        attempt(() -> Math.multiplyExact(1L << 32, -1L << 31));
        attempt(() -> Math.toIntExact(1L << 31));
        attempt(() -> Math.negateExact(Integer.MIN_VALUE));
        attempt(() -> Math.floorMod(1, 0));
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
