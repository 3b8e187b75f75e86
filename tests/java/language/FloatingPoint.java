// Rounding, NaN, signed zeros and printing of float and double.
// racevm run => clean
public class FloatingPoint {
    static double id(double d) { return d; }
    static float id(float f) { return f; }

    public static void main(String[] args) {
        double zero = id(0.0), nan = zero / zero;
        System.out.println(id(0.1) + 0.2 + " " + (id(0.1f) + 0.2f) + " " + (double) id(0.1f) + " " + (float) id(0.1));
        System.out.println(1 / zero + " " + -1 / zero + " " + nan + " " + -zero + " " + (0.0 - zero) + " " + (zero == -zero));
        System.out.println((nan < 1) + " " + (nan >= 1) + " " + !(nan > 1) + " " + (nan == nan) + " " + (nan != nan));
        if (nan <= 1) System.out.println("less"); else if (!(nan > 1)) System.out.println("unordered");
        while (!(nan < 1)) {
            System.out.println("once");
            nan = 0;
        }
        System.out.println(id(5.5) % 2 + " " + id(-5.5) % 2 + " " + id(5.5f) % -2 + " " + id(1.0) % 0);
        System.out.println(1e7 + " " + 9999999.0 + " " + 0.001 + " " + 1e-4 + " " + 100f + " " + 1.0e10f + " " + 0x1.8p1);
        System.out.println(Double.MAX_VALUE + " " + Double.MIN_VALUE + " " + Float.MAX_VALUE + " " + id(Float.MAX_VALUE) * 2);
        System.out.println(id(16777216f) + 1 + " " + (id(16777216f) + 1.0) + " " + 1 / 2 * id(2.0) + " " + id(1f) / 3);
        long big = 9007199254740993L;
        System.out.println((big == (double) big) + " " + (long) (double) big + " " + (float) big);
    }
}
