package java.time;

import java.util.Objects;
import java.util.function.Supplier;
import racevm.Untracked;

@Untracked
public abstract class Clock {
    protected Clock() {}

    public static Clock systemUTC() {
        return system(ZoneOffset.UTC);
    }

    public static Clock systemDefaultZone() {
        return system(ZoneId.systemDefault());
    }

    public static Clock system(ZoneId zone) {
        return new Reading(() -> Instant.now(), zone);
    }

    public static Clock fixed(Instant instant, ZoneId zone) {
        return new Reading(() -> instant, zone);
    }

    public static Clock offset(Clock base, Duration offset) {
        return new Reading(() -> base.instant().plus(offset), base.getZone());
    }

    public abstract ZoneId getZone();

    public abstract Clock withZone(ZoneId zone);

    public abstract Instant instant();

    public long millis() {
        return instant().toEpochMilli();
    }

    private static final class Reading extends Clock {
        private final Supplier<Instant> source;
        private final ZoneId zone;

        Reading(Supplier<Instant> source, ZoneId zone) {
            this.source = source;
            this.zone = Objects.requireNonNull(zone, "zone");
        }

        @Override
        public ZoneId getZone() {
            return zone;
        }

        @Override
        public Clock withZone(ZoneId other) {
            return new Reading(source, other);
        }

        @Override
        public Instant instant() {
            return source.get();
        }
    }
}
