package racevm.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.nio.charset.UnmappableCharacterException;
import racevm.Encoding;
import racevm.Tracked;
import racevm.Untracked;

/** Text as java.nio.file treats it: what a character set cannot express throws, where java.io replaces it. */
public final class StrictText {
    private StrictText() {}

    public static Reader reader(InputStream in, Charset charset) {
        return new InputStreamReader(in, charset) {
            @Override
            protected String decodeBytes(byte[] bytes, int count) throws IOException {
                return StrictText.decode(Tracked.copyOf(bytes, 0, count), charset);
            }
        };
    }

    public static Writer writer(OutputStream out, Charset charset) {
        return new OutputStreamWriter(out, charset) {
            @Override
            protected byte[] encodeText(String text) throws IOException {
                return StrictText.encode(text, charset);
            }
        };
    }

    /** The array must not be the program's. */
    @Untracked
    public static String decode(byte[] bytes, Charset charset) throws IOException {
        Encoding encoding = Encoding.of(charset);
        String text = encoding.decode(bytes);
        if (text.indexOf(0xfffd) < 0) {
            return text;
        }
        // Either the decoder has replaced something, or the file has the replacement character itself.
        byte[] again = encoding.encode(text);
        for (int at = 0; at < bytes.length; ) {
            int length = 1 + encoding.tailLength(again[at] & 0xff);
            for (int i = at; i < at + length; i++) {
                if (i == bytes.length || bytes[i] != again[i]) {
                    throw new MalformedInputException(faultLength(bytes, at, encoding));
                }
            }
            at += length;
        }
        return text;
    }

    @Untracked
    private static int faultLength(byte[] bytes, int start, Encoding encoding) {
        int most = Math.min(encoding.tailLength(bytes[start] & 0xff), bytes.length - start);
        int length = 1;
        while (length < most && (bytes[start + length] & 0xc0) == 0x80) {
            length++;
        }
        return length;
    }

    @Untracked
    public static byte[] encode(String text, Charset charset) throws IOException {
        int last = charset == Encoding.ASCII ? 0x7f : charset == Encoding.LATIN_1 ? 0xff : Character.MAX_CODE_POINT;
        for (int at = 0; at < text.length(); at++) {
            int c = text.charAt(at) < 0x80 ? 0 : text.codePointAt(at);
            if (c >= 0xd800 && c <= 0xdfff) {
                throw new MalformedInputException(1);
            }
            if (c > last) {
                throw new UnmappableCharacterException(Character.charCount(c));
            }
            at += Character.charCount(c) - 1;
        }
        return text.getBytes(charset);
    }
}
