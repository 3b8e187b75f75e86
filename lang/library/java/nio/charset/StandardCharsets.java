package java.nio.charset;

import racevm.Encoding;

/** The character sets that the library has. */
public final class StandardCharsets {
    public static final Charset US_ASCII = Encoding.ASCII;
    public static final Charset ISO_8859_1 = Encoding.LATIN_1;
    public static final Charset UTF_8 = Encoding.UTF_8;

    private StandardCharsets() {}
}
