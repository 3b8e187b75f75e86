// Date, Calendar and SimpleDateFormat.
// racevm run => clean
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import java.util.concurrent.Callable;

public class DatesAndCalendars {
    public static void main(String[] args) throws Exception {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        SimpleDateFormat all = new SimpleDateFormat("G yyyy yy YYYY M MM MMM MMMM w W D d E EEEE u a H k K h m ss SSS z Z XXX 'o''clock' ''");
        for (long millis : new long[] {0, -1, 951_782_400_000L, 1_609_459_199_999L, 1_798_500_000_123L, 4_107_542_400_000L}) {
            show(new Date(millis), all.format(new Date(millis)), new Date(millis).hashCode());
        }
        Calendar calendar = new GregorianCalendar(2024, Calendar.JANUARY, 31, 13, 5);
        calendar.add(Calendar.MONTH, 1);
        show(calendar.getTime(), calendar.get(Calendar.DAY_OF_WEEK), calendar.get(Calendar.HOUR), calendar.getActualMaximum(Calendar.DATE));
        calendar.set(Calendar.YEAR, 2023);
        calendar.set(Calendar.DAY_OF_MONTH, 2);
        calendar.set(Calendar.HOUR_OF_DAY, 25);
        calendar.add(Calendar.SECOND, -301);
        Date date = calendar.getTime();
        show(date, date.before(new Date()), date.clone().equals(date), date.toInstant(), DateFormat.getInstance().format(date));
        show(DateFormat.getDateTimeInstance().format(date), DateFormat.getDateTimeInstance(DateFormat.LONG, DateFormat.LONG).format(date));
        all.setTimeZone(TimeZone.getTimeZone("GMT+8"));
        show(all.format(date));
        attempt(() -> new SimpleDateFormat("yyyy-MM-dd HH:mm:ss.SSS").parse("2020-02-30 1:02:03.4").getTime());
        attempt(() -> new SimpleDateFormat("yyyyMMdd h a Z").parse("20200102 12 PM +0100"));
        attempt(() -> new SimpleDateFormat("d MMM yy").parse("3 march 99"));
        attempt(() -> new SimpleDateFormat("yyyy-MM-dd").parse("2020/01/01"));
        attempt(() -> new SimpleDateFormat("yyyy-qq"));
        attempt(() -> all.format("text"));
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
