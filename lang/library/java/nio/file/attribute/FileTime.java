package java.nio.file.attribute;

import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** When something happened to a file. */
public final class FileTime implements Comparable<FileTime> {
    private final Instant instant;

    private FileTime(Instant instant) {
        this.instant = instant;
    }

    public static FileTime from(Instant instant) { return new FileTime(instant); }
    public static FileTime fromMillis(long millis) { return from(Instant.ofEpochMilli(millis)); }

    public static FileTime from(long amount, TimeUnit unit) {
        long seconds = unit.toSeconds(amount);
        return from(Instant.ofEpochSecond(seconds, unit.toNanos(amount - unit.convert(seconds, TimeUnit.SECONDS))));
    }

    public long to(TimeUnit unit) {
        return unit.convert(instant.getEpochSecond(), TimeUnit.SECONDS)
                + unit.convert(instant.getNano(), TimeUnit.NANOSECONDS);
    }

    public long toMillis() { return instant.toEpochMilli(); }
    public Instant toInstant() { return instant; }
    public int compareTo(FileTime other) { return instant.compareTo(other.instant); }
    public boolean equals(Object other) { return other instanceof FileTime time && instant.equals(time.instant); }
    public int hashCode() { return instant.hashCode(); }

    /** Unlike an Instant's, its fraction has no zeros at the end. */
    public String toString() {
        String text = instant.toString();
        while (instant.getNano() != 0 && text.endsWith("0Z")) {
            text = text.substring(0, text.length() - 2) + "Z";
        }
        return text;
    }
}
