// The conversions and flags of printf, and the faults of a format string.
// racevm run => clean
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Formatter;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.concurrent.Callable;

public class FormatStrings {
    public static void main(String[] args) throws Exception {
        System.out.printf("%s|%5s|%-5s|%.2s|%S|%b|%b|%c|%c|%h|%%|%n", "a", "b", "c", "xyz", "q", null, 1, 'c', 66, "hi");
        System.out.printf("%2$s %1$s %<s %s %s %d %5.1f%n", "a", "b", null, null);
        for (long n : new long[] {0, 42, -1234567, Long.MIN_VALUE}) {
            System.out.printf("%d|%6d|%-6d|%06d|%+d|% d|%,d|%(,012d|%x|%#X|%#010x|%o%n", n, n, n, n, n, n, n, n, n, (int) n, (byte) n, (short) n);
        }
        for (double x : new double[] {0, -0.0, 0.5, 0.125, 1.005, 999.9996, -1234567.891, 1e-7, 1e20, Double.NaN, -1 / 0.0}) {
            System.out.printf("%f|%<.0f|%<.2f|%<10.3f|%<-10.1f|%<010.2f|%<+,.2f|%<(.1f|%<#.0f|%<e|%<.0E|%<g|%<.3g%n", x);
        }
        show(String.format("%.10f", 0.1f), String.format(Locale.GERMANY, "%,.2f", 1234.5), "%3d%%".formatted(5), new Formatter().format("%s", 1));
        Calendar time = new GregorianCalendar(2021, Calendar.MARCH, 7, 15, 4, 9);
        System.out.printf("%tF %<tT.%<tL %<tD %<tr %<tR %<tA %<ta %<TB %<tb %<te %<tj %<tl%<tp %<tk %<tC%<ty%n", time);
        System.out.printf("%tT %tF %tS%n", LocalTime.of(1, 2, 3), LocalDate.of(2020, 1, 2), 5000L);
        for (String format : new String[] {"%d", "%s %s", "%q", "%", "%-d", "%.2d", "%--5d", "%+s", "%+ d", "%,x", "%5n", "%c", "%tq", "%.f"}) {
            attempt(() -> String.format(format, 1.5));
        }
        attempt(() -> String.format("%f", 1));
        attempt(() -> System.out.printf("before %d", "text"));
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
