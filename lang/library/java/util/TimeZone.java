package java.util;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import racevm.CivilTime;
import racevm.Untracked;
import racevm.Vm;

/** A fixed offset from UTC. The default is UTC on every machine. */
@Untracked
public class TimeZone implements Serializable, Cloneable {
    private static TimeZone chosenDefault;

    private final String id;
    private final int offsetSeconds;

    private TimeZone(String id, int offsetSeconds) {
        this.id = id;
        this.offsetSeconds = offsetSeconds;
    }

    public static TimeZone getDefault() {
        return chosenDefault == null ? new TimeZone("UTC", 0) : chosenDefault;
    }

    public static void setDefault(TimeZone zone) {
        chosenDefault = zone;
    }

    public static TimeZone getTimeZone(String id) {
        if (id.equals("UTC") || id.equals("GMT")) {
            return new TimeZone(id, 0);
        }
        if (!id.startsWith("GMT+") && !id.startsWith("GMT-")) {
            Vm.unsupported("the time zone " + id);
        }
        int seconds = ZoneOffset.of(id.substring(3).replace(":", "")).getTotalSeconds();
        return new TimeZone("GMT" + CivilTime.offsetText(seconds, ":"), seconds);
    }

    public String getID() {
        return id;
    }

    public int getRawOffset() {
        return offsetSeconds * 1000;
    }

    public int getOffset(long epochMillis) {
        return getRawOffset();
    }

    public boolean useDaylightTime() {
        return false;
    }

    public ZoneId toZoneId() {
        return ZoneId.of(id);
    }

    CivilTime at(long epochMillis) {
        return CivilTime.atMillis(epochMillis, id, offsetSeconds);
    }

    long epochMillis(long epochDay, long millisOfDay) {
        return epochDay * CivilTime.MILLIS_PER_DAY + millisOfDay - getRawOffset();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TimeZone && id.equals(((TimeZone) other).id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
