package racevm;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;

/** UTF-8, and the character sets that have one byte for each of the first code points. */
@Untracked
public final class Encoding extends Charset {
    public static final Encoding ASCII = new Encoding("US-ASCII", 0x7f);
    public static final Encoding LATIN_1 = new Encoding("ISO-8859-1", 0xff);
    public static final Encoding UTF_8 = new Encoding("UTF-8", 0x7f);

    private static final char REPLACEMENT = 0xfffd;

    private final int lastSingleByte;

    private Encoding(String name, int lastSingleByte) {
        super(name);
        this.lastSingleByte = lastSingleByte;
    }

    public static Encoding of(Charset charset) {
        return (Encoding) Objects.requireNonNull(charset);
    }

    public static Encoding named(String name) throws UnsupportedEncodingException {
        String key = name.toUpperCase().replace("-", "").replace("_", "");
        String[] lacking = {"UTF16", "UTF32", "GB", "BIG5", "CP", "WINDOWS", "EUC", "SHIFTJIS", "KOI8"};
        for (String family : lacking) {
            if (key.startsWith(family)) {
                Vm.unsupported("the character set " + name);
            }
        }
        return switch (key) {
            case "UTF8" -> UTF_8;
            case "ISO88591", "LATIN1" -> LATIN_1;
            case "USASCII", "ASCII" -> ASCII;
            default -> throw new UnsupportedEncodingException(name);
        };
    }

    public byte[] encode(String text) {
        byte[] bytes = new byte[3 * text.length()];
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            int c = text.charAt(i);
            if (c > lastSingleByte) {
                c = text.codePointAt(i);
                i += Character.charCount(c) - 1;
            }
            if (c <= lastSingleByte) {
                bytes[length++] = (byte) c;
            } else if (this != UTF_8 || Character.getType(c) == Character.SURROGATE) {
                bytes[length++] = '?';
            } else {
                length = putSequence(c, bytes, length);
            }
        }
        byte[] exact = new byte[length];
        Vm.arraycopy(bytes, 0, exact, 0, length);
        return exact;
    }

    private static int putSequence(int c, byte[] bytes, int at) {
        int tail = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
        bytes[at] = (byte) ((0xff80 >> tail) | (c >> (6 * tail)));
        for (int i = 1; i <= tail; i++) {
            bytes[at + i] = (byte) (0x80 | ((c >> (6 * (tail - i))) & 0x3f));
        }
        return at + tail + 1;
    }

    public String decode(byte[] bytes) {
        // Most text is ASCII throughout, and files can be long.
        char[] ascii = new char[bytes.length];
        int at = 0;
        for (; at < bytes.length && bytes[at] >= 0; at++) {
            ascii[at] = (char) bytes[at];
        }
        if (at == bytes.length) {
            return LibraryAccess.adopt(ascii);
        }
        Concat text = new Concat().addRange(LibraryAccess.adopt(ascii), 0, at);
        while (at < bytes.length) {
            int lead = bytes[at++] & 0xff;
            int missing = tailLength(lead);
            if (missing == 0) {
                text.add(lead <= lastSingleByte ? (char) lead : REPLACEMENT);
                continue;
            }
            int least = missing == 1 ? 0x80 : missing == 2 ? 0x800 : 0x10000;
            int c = lead & (0x3f >> missing);
            for (; missing > 0 && at < bytes.length && (bytes[at] & 0xc0) == 0x80; missing--) {
                c = (c << 6) | (bytes[at++] & 0x3f);
            }
            boolean valid = missing == 0 && c >= least && c <= Character.MAX_CODE_POINT
                    && Character.getType(c) != Character.SURROGATE;
            text.add(Character.toString(valid ? c : REPLACEMENT));
        }
        return text.finish();
    }

    /** How many bytes follow {@code lead} in its character. */
    public int tailLength(int lead) {
        return this != UTF_8 || lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    }
}
