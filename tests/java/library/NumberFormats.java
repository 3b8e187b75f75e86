// DecimalFormat, NumberFormat and MessageFormat.
// racevm run => clean
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;

public class NumberFormats {
    public static void main(String[] args) throws Exception {
        double[] values = {0, 0.15, 0.25, 0.35, 2.5, -0.004, 1.005, 999.999, -1234567.891, 1e-5, Double.NaN};
        String[] patterns = {"0", "#", "0.0", "#.##", "#.00", ".##", "000.0#", "#,##0.00;(#)", "0.0%", "'#'0 'units'", "0.00E0", "##0.#E00"};
        for (String pattern : patterns) {
            DecimalFormat format = new DecimalFormat(pattern);
            for (double value : values) {
                System.out.print(format.format(value) + " ");
            }
            System.out.println(format.format(Long.MIN_VALUE));
        }
        NumberFormat format = NumberFormat.getInstance(Locale.US);
        show(format.format(1234.56789), format.parse("1,234"), format.parse("-1.5x"), NumberFormat.getPercentInstance().format(0.256));
        format.setMaximumFractionDigits(1);
        format.setMinimumIntegerDigits(2);
        format.setRoundingMode(RoundingMode.CEILING);
        show(format.format(1.21), NumberFormat.getCurrencyInstance(Locale.US).format(-3), NumberFormat.getInstance(Locale.GERMANY).format(1234.5));
        attempt(() -> format.parse("x"));
        attempt(() -> new DecimalFormat("0.0.0"));
        attempt(() -> MessageFormat.format("{1} isn''t '{0}' {0} {2,number,#.#} {3} {9}", 12345, "it", 1.26, null));
        attempt(() -> MessageFormat.format("{x}", 1));
        attempt(() -> MessageFormat.format("{0", 1));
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
