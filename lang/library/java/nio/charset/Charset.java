package java.nio.charset;

import java.io.UnsupportedEncodingException;
import racevm.Encoding;
import racevm.Untracked;

/** A way to write text as bytes. The default is UTF-8 on every machine. */
@Untracked
public abstract class Charset implements Comparable<Charset> {
    private final String name;

    protected Charset(String name) {
        this.name = name;
    }

    public static Charset defaultCharset() {
        return Encoding.UTF_8;
    }

    public static Charset forName(String name) {
        if (name == null) {
            throw new IllegalArgumentException("Null charset name");
        }
        try {
            return Encoding.named(name);
        } catch (UnsupportedEncodingException unknown) {
            throw new UnsupportedCharsetException(name);
        }
    }

    public final String name() {
        return name;
    }

    public String displayName() {
        return name;
    }

    @Override
    public final int compareTo(Charset other) {
        return name.compareToIgnoreCase(other.name);
    }

    @Override
    public final String toString() {
        return name;
    }
}
