package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import racevm.Concat;

/** The format of a .properties file. */
final class PropertyText {
    private static final String BLANKS = " \t\f";
    /** Each of these is written as a backslash and the letter at the same index of LETTERS. */
    private static final String CONTROLS = "\t\n\r\f";
    private static final String LETTERS = "tnrf";

    private PropertyText() {}

    static void read(Reader source, Properties into) throws IOException {
        BufferedReader lines = new BufferedReader(source);
        for (String line = nextEntry(lines); line != null; line = nextEntry(lines)) {
            int keyEnd = 0;
            while (keyEnd < line.length() && (BLANKS + "=:").indexOf(line.charAt(keyEnd)) < 0) {
                keyEnd += line.charAt(keyEnd) == '\\' ? 2 : 1;
            }
            String rest = afterBlanks(line.substring(keyEnd));
            String value = rest.startsWith("=") || rest.startsWith(":") ? afterBlanks(rest.substring(1)) : rest;
            into.put(unescape(line.substring(0, keyEnd)), unescape(value));
        }
    }

    /** Skips comments and empty lines, and joins lines that end in a backslash. Null at the end. */
    private static String nextEntry(BufferedReader lines) throws IOException {
        String entry = "";
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            line = afterBlanks(line);
            if (entry.isEmpty() && (line.isEmpty() || line.startsWith("#") || line.startsWith("!"))) {
                continue;
            }
            if (!line.replace("\\\\", "").endsWith("\\")) {
                return entry + line;
            }
            entry += line.substring(0, line.length() - 1);
        }
        return entry.isEmpty() ? null : entry;
    }

    private static String afterBlanks(String text) {
        int at = 0;
        while (at < text.length() && BLANKS.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return text.substring(at);
    }

    private static String unescape(String text) {
        Concat plain = new Concat();
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at++);
            if (c == '\\') {
                c = text.charAt(at++);
                if (c == 'u') {
                    c = hexAt(text, at);
                    at += 4;
                } else if (LETTERS.indexOf(c) >= 0) {
                    c = CONTROLS.charAt(LETTERS.indexOf(c));
                }
            }
            plain.add(c);
        }
        return plain.finish();
    }

    private static char hexAt(String text, int start) {
        int value = 0;
        for (int at = start; at < start + 4; at++) {
            int digit = at < text.length() ? Character.digit(text.charAt(at), 16) : -1;
            if (digit < 0) {
                throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
            }
            value = 16 * value + digit;
        }
        return (char) value;
    }

    /** The entries are sorted by key, as they are since Java 18. */
    static String write(Properties properties, String comment, boolean inAscii) {
        Concat text = new Concat();
        if (comment != null) {
            addComment(text, comment);
        }
        text.add('#').add(new Date()).add('\n');
        Map<String, String> sorted = new TreeMap<>();
        for (Map.Entry<Object, Object> entry : properties.entrySet()) {
            sorted.put((String) entry.getKey(), (String) entry.getValue());
        }
        for (Map.Entry<String, String> entry : sorted.entrySet()) {
            addEscaped(text, entry.getKey(), true, inAscii).add('=');
            addEscaped(text, entry.getValue(), false, inAscii).add('\n');
        }
        return text.finish();
    }

    private static void addComment(Concat text, String comment) {
        String lines = comment.replace("\r\n", "\n").replace('\r', '\n');
        text.add('#');
        for (int at = 0; at < lines.length(); at++) {
            char c = lines.charAt(at);
            text.add(c > 0xff ? inHex(c) : String.valueOf(c));
            if (c == '\n' && !lines.startsWith("#", at + 1) && !lines.startsWith("!", at + 1)) {
                text.add('#');
            }
        }
        text.add('\n');
    }

    private static Concat addEscaped(Concat text, String plain, boolean isKey, boolean inAscii) {
        for (int at = 0; at < plain.length(); at++) {
            char c = plain.charAt(at);
            if (CONTROLS.indexOf(c) >= 0) {
                text.add('\\').add(LETTERS.charAt(CONTROLS.indexOf(c)));
            } else if ("\\=:#!".indexOf(c) >= 0 || (c == ' ' && (isKey || at == 0))) {
                text.add('\\').add(c);
            } else {
                text.add(inAscii && (c < ' ' || c > '~') ? inHex(c) : String.valueOf(c));
            }
        }
        return text;
    }

    private static String inHex(char c) {
        return "\\u" + Integer.toHexString(0x10000 + c).substring(1).toUpperCase();
    }
}
