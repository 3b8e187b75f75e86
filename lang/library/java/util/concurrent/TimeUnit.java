package java.util.concurrent;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

@Untracked
public enum TimeUnit {
    NANOSECONDS(1L),
    MICROSECONDS(1_000L),
    MILLISECONDS(1_000_000L),
    SECONDS(1_000_000_000L),
    MINUTES(60_000_000_000L),
    HOURS(3_600_000_000_000L),
    DAYS(86_400_000_000_000L);

    private final long nanos;

    TimeUnit(long nanos) {
        this.nanos = nanos;
    }

    /** Rounds towards zero, and saturates where the result does not fit. */
    public long convert(long duration, TimeUnit unit) {
        if (unit.nanos <= nanos) {
            return duration / (nanos / unit.nanos);
        }
        long factor = unit.nanos / nanos;
        long limit = Long.MAX_VALUE / factor;
        return duration > limit ? Long.MAX_VALUE : duration < -limit ? Long.MIN_VALUE : duration * factor;
    }

    public long convert(Duration duration) {
        long seconds = duration.getSeconds();
        long rest = duration.getNano();
        if (seconds < 0 && rest > 0) {
            seconds++;
            rest -= SECONDS.nanos;
        }
        long whole = convert(seconds, SECONDS);
        long sum = whole + convert(rest, NANOSECONDS);
        return whole > 0 && sum < 0 ? Long.MAX_VALUE : whole < 0 && sum > 0 ? Long.MIN_VALUE : sum;
    }

    public long toNanos(long duration) {
        return NANOSECONDS.convert(duration, this);
    }

    public long toMicros(long duration) {
        return MICROSECONDS.convert(duration, this);
    }

    public long toMillis(long duration) {
        return MILLISECONDS.convert(duration, this);
    }

    public long toSeconds(long duration) {
        return SECONDS.convert(duration, this);
    }

    public long toMinutes(long duration) {
        return MINUTES.convert(duration, this);
    }

    public long toHours(long duration) {
        return HOURS.convert(duration, this);
    }

    public long toDays(long duration) {
        return DAYS.convert(duration, this);
    }

    public ChronoUnit toChronoUnit() {
        return switch (this) {
            case NANOSECONDS -> ChronoUnit.NANOS;
            case MICROSECONDS -> ChronoUnit.MICROS;
            case MILLISECONDS -> ChronoUnit.MILLIS;
            default -> ChronoUnit.valueOf(name());
        };
    }

    public static TimeUnit of(ChronoUnit wanted) {
        if (wanted == null) {
            throw new NullPointerException("chronoUnit");
        }
        for (TimeUnit unit : values()) {
            if (unit.toChronoUnit() == wanted) {
                return unit;
            }
        }
        throw new IllegalArgumentException("No TimeUnit equivalent for " + wanted);
    }

    public void sleep(long timeout) throws InterruptedException {
        if (timeout > 0) {
            Vm.switchPoint();
            Vm.sleep(toNanos(timeout));
        }
    }

    public void timedJoin(Thread thread, long timeout) throws InterruptedException {
        if (timeout > 0) {
            Vm.switchPoint();
            Vm.join(Require.nonNull(thread), toNanos(timeout));
        }
    }

    public void timedWait(Object monitor, long timeout) throws InterruptedException {
        if (timeout > 0) {
            Vm.switchPoint();
            Waits.onMonitor(Require.nonNull(monitor), toNanos(timeout));
        }
    }
}
