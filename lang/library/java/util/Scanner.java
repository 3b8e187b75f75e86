package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import racevm.Feed;
import racevm.FloatText;
import racevm.IntegerText;
import racevm.Locales;
import racevm.files.StrictText;

/** Reads tokens, numbers and lines. It reads no further ahead than it must, so it suits a terminal. */
public final class Scanner implements Iterator<String>, Closeable {
    private static final String LINE_ENDS = "\n\r\205\u2028\u2029";
    private static final int CHUNK = 1024;

    /** Null for a scanner of a string. */
    private final Reader source;
    private boolean exhausted;
    private boolean closed;
    private IOException lastFailure;

    /** The input from {@code position} on has been read but not consumed. */
    private String buffer = "";
    private int position;
    /** Where the token that was last looked at ends. */
    private int tokenEnd;

    /** Null for white space. */
    private Pattern delimiter;
    private Locale locale;
    private int radix = 10;

    public Scanner(String text) {
        source = null;
        exhausted = true;
        buffer = Objects.requireNonNull(text);
    }

    public Scanner(Reader source) {
        this.source = Objects.requireNonNull(source, "source");
    }

    public Scanner(InputStream source) {
        this(source, Charset.defaultCharset());
    }

    public Scanner(InputStream source, String charsetName) {
        this(source, Charset.forName(charsetName));
    }

    public Scanner(InputStream source, Charset charset) {
        this(new InputStreamReader(Objects.requireNonNull(source, "source"), charset));
    }

    public Scanner(File source) throws FileNotFoundException {
        this(StrictText.reader(new FileInputStream(source), Charset.defaultCharset()));
    }

    public Scanner(File source, String charsetName) throws FileNotFoundException {
        this(StrictText.reader(new FileInputStream(source), Charset.forName(charsetName)));
    }

    public Scanner(File source, Charset charset) throws IOException {
        this(StrictText.reader(new FileInputStream(source), charset));
    }

    public Scanner(Path source) throws IOException {
        this(Files.newInputStream(source));
    }

    public Scanner(Path source, String charsetName) throws IOException {
        this(Files.newInputStream(source), charsetName);
    }

    public Scanner(Path source, Charset charset) throws IOException {
        this(Files.newInputStream(source), charset);
    }

    // Settings

    public Scanner useDelimiter(String regex) {
        return useDelimiter(Pattern.compile(regex));
    }

    public Scanner useDelimiter(Pattern pattern) {
        delimiter = pattern;
        return this;
    }

    public Pattern delimiter() {
        return delimiter == null ? Pattern.compile("\\p{javaWhitespace}+") : delimiter;
    }

    public Scanner useLocale(Locale locale) {
        this.locale = locale;
        return this;
    }

    public Scanner useRadix(int radix) {
        checkRadix(radix);
        this.radix = radix;
        return this;
    }

    private static void checkRadix(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new IllegalArgumentException("radix:" + radix);
        }
    }

    public int radix() {
        return radix;
    }

    public Scanner reset() {
        delimiter = null;
        locale = null;
        return useRadix(10);
    }

    public IOException ioException() {
        return lastFailure;
    }

    @Override
    public void close() {
        try {
            if (source != null && !closed) {
                source.close();
            }
        } catch (IOException failure) {
            lastFailure = failure;
        }
        closed = true;
    }

    // Lines

    public boolean hasNextLine() {
        begin();
        return has(position);
    }

    public String nextLine() {
        if (!hasNextLine()) {
            throw new NoSuchElementException("No line found");
        }
        int end = lineEnd();
        String line = buffer.substring(position, end);
        boolean twoCharacters = buffer.startsWith("\r", end) && has(end + 1) && buffer.charAt(end + 1) == '\n';
        position = Math.min(end + (twoCharacters ? 2 : 1), buffer.length());
        return line;
    }

    public String findInLine(String regex) {
        begin();
        int end = lineEnd();
        Matcher matcher = Pattern.compile(regex).matcher(buffer).region(position, end);
        if (end == position || !matcher.find()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    public Scanner skip(String regex) {
        begin();
        lineEnd();
        Matcher matcher = matcherFrom(Pattern.compile(regex), position);
        if (!matcher.lookingAt()) {
            throw new NoSuchElementException();
        }
        position = matcher.end();
        return this;
    }

    private int lineEnd() {
        int end = position;
        while (has(end) && LINE_ENDS.indexOf(buffer.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    // Tokens

    @Override
    public boolean hasNext() {
        return peek() != null;
    }

    public boolean hasNext(String regex) {
        return hasNext(Pattern.compile(regex));
    }

    public boolean hasNext(Pattern pattern) {
        return hasNext() && pattern.matcher(peek()).matches();
    }

    @Override
    public String next() {
        return take(true);
    }

    public String next(String regex) {
        return take(hasNext(regex));
    }

    public String next(Pattern pattern) {
        return take(hasNext(pattern));
    }

    public Stream<String> tokens() {
        return new Stream<String>(Feed.untilNull(() -> hasNext() ? next() : null)).onClose(() -> close());
    }

    public boolean hasNextBoolean() {
        String token = peek();
        return "true".equalsIgnoreCase(token) || "false".equalsIgnoreCase(token);
    }

    public boolean nextBoolean() {
        return Boolean.parseBoolean(take(hasNextBoolean()));
    }

    public boolean hasNextByte() {
        return hasInteger(radix, Byte.MAX_VALUE);
    }

    public byte nextByte() {
        return (byte) nextInteger(radix, Byte.MAX_VALUE);
    }

    public boolean hasNextShort() {
        return hasInteger(radix, Short.MAX_VALUE);
    }

    public short nextShort() {
        return (short) nextInteger(radix, Short.MAX_VALUE);
    }

    public boolean hasNextInt() {
        return hasNextInt(radix);
    }

    public boolean hasNextInt(int radix) {
        return hasInteger(radix, Integer.MAX_VALUE);
    }

    public int nextInt() {
        return nextInt(radix);
    }

    public int nextInt(int radix) {
        return (int) nextInteger(radix, Integer.MAX_VALUE);
    }

    public boolean hasNextLong() {
        return hasNextLong(radix);
    }

    public boolean hasNextLong(int radix) {
        return hasInteger(radix, Long.MAX_VALUE);
    }

    public long nextLong() {
        return nextLong(radix);
    }

    public long nextLong(int radix) {
        return nextInteger(radix, Long.MAX_VALUE);
    }

    public boolean hasNextFloat() {
        return hasNextDouble();
    }

    public float nextFloat() {
        return Float.parseFloat(withoutLocale(take(hasNextDouble())));
    }

    public boolean hasNextDouble() {
        String number = unsigned(withoutLocale(peek()));
        return isDecimal(number) || number.equals("NaN") || number.equals("Infinity");
    }

    public double nextDouble() {
        return Double.parseDouble(withoutLocale(take(hasNextDouble())));
    }

    public boolean hasNextBigInteger() {
        return isDigits(unsigned(withoutLocale(peek())), radix);
    }

    public BigInteger nextBigInteger() {
        return new BigInteger(withoutLocale(take(hasNextBigInteger())), radix);
    }

    public boolean hasNextBigDecimal() {
        return isDecimal(unsigned(withoutLocale(peek())));
    }

    public BigDecimal nextBigDecimal() {
        return new BigDecimal(withoutLocale(take(hasNextBigDecimal())));
    }

    private boolean hasInteger(int radix, long max) {
        checkRadix(radix);
        try {
            parseInteger(withoutLocale(peek()), radix, max);
            return true;
        } catch (NumberFormatException mismatch) {
            return false;
        }
    }

    private long nextInteger(int radix, long max) {
        checkRadix(radix);
        String number = withoutLocale(peek());
        try {
            long value = parseInteger(number, radix, max);
            position = tokenEnd;
            return value;
        } catch (NumberFormatException mismatch) {
            // Only a number that is out of range has a message.
            throw refusal(isDigits(unsigned(number), radix) ? mismatch.getMessage() : null);
        }
    }

    private static long parseInteger(String number, int radix, long max) {
        return max < Integer.MAX_VALUE
                ? IntegerText.parseNarrow(number, radix, (int) max) : IntegerText.parse(number, radix, max);
    }

    private static boolean isDigits(String text, int radix) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.digit(text.charAt(i), radix) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean isDecimal(String text) {
        return !text.isEmpty() && FloatText.endOfDecimal(text) == text.length();
    }

    private static String unsigned(String number) {
        return number.startsWith("-") || number.startsWith("+") ? number.substring(1) : number;
    }

    /** The token with a decimal point and no grouping. It is empty if there is none, or its groups are wrong. */
    private String withoutLocale(String token) {
        if (token == null) {
            return "";
        }
        char grouping = Locales.groupingSeparator(locale);
        char point = Locales.decimalSeparator(locale);
        if (token.indexOf(grouping) < 0) {
            return token.replace(point, '.');
        }
        String digits = unsigned(token);
        int wholeEnd = digits.indexOf(point) < 0 ? digits.length() : digits.indexOf(point);
        for (int i = 0; i < digits.length(); i++) {
            if ((digits.charAt(i) == grouping) != (i < wholeEnd && (wholeEnd - i) % 4 == 0)) {
                return "";
            }
        }
        return Character.digit(digits.charAt(0), 10) > 0
                ? token.replace(String.valueOf(grouping), "").replace(point, '.') : "";
    }

    private String take(boolean fits) {
        String token = peek();
        if (token == null || !fits) {
            throw refusal(null);
        }
        position = tokenEnd;
        return token;
    }

    /** A refused token stays, but the delimiters before it are consumed. */
    private NoSuchElementException refusal(String message) {
        String token = peek();
        position = token == null ? buffer.length() : tokenEnd - token.length();
        return token == null ? new NoSuchElementException() : new InputMismatchException(message);
    }

    /** The next token, or null. Nothing is consumed. */
    private String peek() {
        begin();
        int start = delimiter == null ? skipWhile(position, true) : skipDelimiter();
        if (!has(start)) {
            return null;
        }
        tokenEnd = delimiter == null ? skipWhile(start, false) : findDelimiter(start);
        return buffer.substring(start, tokenEnd);
    }

    private int skipWhile(int from, boolean whitespace) {
        int at = from;
        while (has(at) && Character.isWhitespace(buffer.charAt(at)) == whitespace) {
            at++;
        }
        return at;
    }

    private int skipDelimiter() {
        while (true) {
            Matcher matcher = matcherFrom(delimiter, position);
            int end = matcher.lookingAt() ? matcher.end() : position;
            if (end < buffer.length() || !fill()) {
                return end;
            }
        }
    }

    private int findDelimiter(int start) {
        do {
            Matcher matcher = delimiter.matcher(buffer);
            for (boolean found = matcher.find(start); found; found = matcher.find()) {
                boolean emptyAtEdge = matcher.end() == start || matcher.start() == buffer.length();
                if (!emptyAtEdge) {
                    return matcher.start();
                }
            }
        } while (fill());
        return buffer.length();
    }

    private Matcher matcherFrom(Pattern pattern, int start) {
        return pattern.matcher(buffer).region(start, buffer.length());
    }

    // The buffer

    /** Starts an operation. Indices into the buffer hold until the next one starts. */
    private void begin() {
        if (closed) {
            throw new IllegalStateException("Scanner closed");
        }
        if (position > CHUNK && position > buffer.length() / 2) {
            buffer = buffer.substring(position);
            position = 0;
        }
    }

    private boolean has(int index) {
        while (index >= buffer.length()) {
            if (!fill()) {
                return false;
            }
        }
        return true;
    }

    private boolean fill() {
        if (exhausted) {
            return false;
        }
        // Asking for as much again as is waiting keeps a long line from being copied over and over.
        char[] chunk = new char[Math.max(CHUNK, buffer.length() - position)];
        try {
            int count = source.read(chunk, 0, chunk.length);
            exhausted = count < 0;
            buffer += new String(chunk, 0, Math.max(count, 0));
        } catch (IOException failure) {
            lastFailure = failure;
            exhausted = true;
        }
        return !exhausted;
    }
}
