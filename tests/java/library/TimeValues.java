// Durations, instants, dates and times of java.time.
// racevm run => clean
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.concurrent.Callable;

public class TimeValues {
    public static void main(String[] args) throws Exception {
        Duration duration = Duration.ofHours(25).plusMinutes(1).plusMillis(2500);
        show(duration, duration.negated(), Duration.ZERO, Duration.ofMillis(-500), Duration.ofMillis(-500).toMillis(), Duration.ofNanos(10));
        show(duration.toDays(), duration.toMinutes(), duration.toSecondsPart(), duration.multipliedBy(3), duration.dividedBy(7), duration.hashCode());
        Instant start = Instant.ofEpochMilli(1_600_000_000_120L);
        show(start, start.plus(duration), start.minusSeconds(1).toEpochMilli(), Duration.between(start, Instant.EPOCH), Instant.EPOCH);
        show(ChronoUnit.MILLIS.between(start, start.plusNanos(2_500_000)), start.truncatedTo(ChronoUnit.HOURS), Instant.parse("2020-01-01T10:00:00.5Z"));
        show(!Instant.now().isAfter(Instant.now()), start.atZone(ZoneId.of("UTC")), start.atZone(ZoneOffset.ofHours(-3)).plusDays(1));
        LocalDate date = LocalDate.of(2024, 1, 31);
        show(date, date.plusMonths(1), date.minusYears(1).plusWeeks(5), date.getDayOfWeek(), date.getMonth(), date.toEpochDay(), date.isLeapYear());
        show(ChronoUnit.DAYS.between(date, LocalDate.parse("2025-03-01")), ChronoUnit.MONTHS.between(date, LocalDate.of(2024, 3, 30)));
        LocalTime time = LocalTime.of(23, 30);
        show(time, time.plusHours(1).plusSeconds(5), time.withNano(1000), Duration.between(LocalTime.NOON, time), LocalTime.parse("01:02:03.04"));
        LocalDateTime both = date.atTime(time);
        show(both, both.plusMinutes(45), both.minus(duration), both.until(both.plusHours(47), ChronoUnit.DAYS), both.toInstant(ZoneOffset.UTC));
        DateTimeFormatter format = DateTimeFormatter.ofPattern("EEE, d MMM yyyy hh:mm:ss.SSS a");
        show(both.format(format), LocalDateTime.parse(both.format(format), format), format.withZone(ZoneOffset.ofHours(2)).format(start));
        show(DateTimeFormatter.ISO_LOCAL_TIME.format(time), both.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME), both.format(DateTimeFormatter.ISO_DATE));
        attempt(() -> format.format(start));
        attempt(() -> date.format(DateTimeFormatter.ofPattern("HH")));
        attempt(() -> LocalDate.of(2023, 2, 29));
        attempt(() -> LocalTime.of(24, 0));
        attempt(() -> LocalDate.parse("2020-1-1"));
        attempt(() -> LocalDate.parse("2020-13-01"));
        attempt(() -> start.plus(1, ChronoUnit.MONTHS));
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
