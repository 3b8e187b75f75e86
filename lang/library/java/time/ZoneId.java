package java.time;

import java.io.Serializable;
import java.util.TimeZone;
import racevm.CivilTime;
import racevm.Untracked;
import racevm.Vm;

/** A time zone. Only those with a fixed offset are supported. */
@Untracked
public class ZoneId implements Serializable {
    private final String id;
    final int offsetSeconds;

    ZoneId(String id, int offsetSeconds) {
        this.id = id;
        this.offsetSeconds = offsetSeconds;
    }

    public static ZoneId systemDefault() {
        TimeZone zone = TimeZone.getDefault();
        return new ZoneId(zone.getID(), zone.getRawOffset() / 1000);
    }

    public static ZoneId of(String id) {
        if (id.equals("Z") || id.startsWith("+") || id.startsWith("-")) {
            return ZoneOffset.of(id);
        }
        if (!id.startsWith("UTC") && !id.startsWith("GMT")) {
            Vm.unsupported("the time zone " + id);
        }
        int seconds = id.length() == 3 ? 0 : ZoneOffset.of(id.substring(3)).offsetSeconds;
        return new ZoneId(id.substring(0, 3) + (seconds == 0 ? "" : CivilTime.offsetText(seconds, ":")), seconds);
    }

    public String getId() {
        return id;
    }

    final CivilTime at(Instant instant) {
        return CivilTime.at(instant.getEpochSecond(), instant.getNano(), id, offsetSeconds);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneId && id.equals(((ZoneId) other).id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
