package java.lang;

import java.io.BufferedReader;
import java.io.Serializable;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import racevm.Concat;
import racevm.Encoding;
import racevm.Formatting;
import racevm.Locales;
import racevm.Mark;
import racevm.Splitter;
import racevm.Tracked;
import racevm.Untracked;
import racevm.Vm;

/**
 * Immutable text. The virtual machine makes strings without a constructor. Only system code reads
 * a string's array, so its contents never race.
 */
@Untracked
@Mark.Immutable
public final class String implements Serializable, Comparable<String>, CharSequence {
    public static final Comparator<String> CASE_INSENSITIVE_ORDER = new StringAlgorithms.IgnoringCase();

    final char[] value;

    /** Zero until it is known. */
    private int hash;

    /** Takes {@code value} as its own array. */
    String(char[] value, int hash) {
        this.value = value;
        this.hash = hash;
    }

    public String() {
        value = new char[0];
    }

    public String(String original) {
        value = original.value;
    }

    public String(StringBuilder builder) {
        this(builder.toString());
    }

    public String(StringBuffer buffer) {
        this(buffer.toString());
    }

    public String(char[] chars) {
        value = Tracked.copyOf(chars, 0, chars.length);
    }

    public String(char[] chars, int offset, int count) {
        checkCount(offset, count, chars.length);
        value = Tracked.copyOf(chars, offset, count);
    }

    public String(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public String(byte[] bytes, Charset charset) {
        this(bytes, 0, bytes.length, charset);
    }

    public String(byte[] bytes, String charsetName) throws UnsupportedEncodingException {
        this(bytes, 0, bytes.length, charsetName);
    }

    public String(byte[] bytes, int offset, int length) {
        this(bytes, offset, length, Charset.defaultCharset());
    }

    public String(byte[] bytes, int offset, int length, String charsetName) throws UnsupportedEncodingException {
        this(bytes, offset, length, Encoding.named(charsetName));
    }

    public String(byte[] bytes, int offset, int length, Charset charset) {
        checkCount(offset, length, bytes.length);
        value = Encoding.of(charset).decode(Tracked.copyOf(bytes, offset, length)).value;
    }

    private static void checkCount(int offset, int count, int length) {
        if (offset < 0 || count < 0 || count > length - offset) {
            throw new StringIndexOutOfBoundsException("offset " + offset + ", count " + count + ", length " + length);
        }
    }

    // Characters

    @Override
    public int length() {
        return value.length;
    }

    @Override
    public boolean isEmpty() {
        return value.length == 0;
    }

    public boolean isBlank() {
        return stripLeading().isEmpty();
    }

    @Override
    public char charAt(int index) {
        if (index < 0 || index >= value.length) {
            throw new StringIndexOutOfBoundsException(index);
        }
        return value[index];
    }

    public int codePointAt(int index) {
        if (index < 0 || index >= value.length) {
            throw new StringIndexOutOfBoundsException("index " + index + ", length " + value.length);
        }
        return Character.codePointAt(this, index);
    }

    public int codePointCount(int start, int end) {
        return Character.codePointCount(this, start, end);
    }

    public char[] toCharArray() {
        return (char[]) Vm.copy(value);
    }

    public void getChars(int start, int end, char[] destination, int offset) {
        char[] part = substring(start, end).toCharArray();
        checkCount(offset, part.length, destination.length);
        Tracked.copy(part, 0, destination, offset, part.length);
    }

    public byte[] getBytes() {
        return getBytes(Charset.defaultCharset());
    }

    public byte[] getBytes(String charsetName) throws UnsupportedEncodingException {
        return getBytes(Encoding.named(charsetName));
    }

    public byte[] getBytes(Charset charset) {
        return Encoding.of(charset).encode(this);
    }

    // Comparing

    @Override
    public boolean equals(Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof String)) {
            return false;
        }
        char[] mine = value;
        char[] theirs = ((String) other).value;
        if (mine.length != theirs.length) {
            return false;
        }
        for (int i = mine.length - 1; i >= 0; i--) {
            if (mine[i] != theirs[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int sum = hash;
        if (sum == 0) {
            for (char c : value) {
                sum = 31 * sum + c;
            }
            hash = sum;
        }
        return sum;
    }

    @Override
    public int compareTo(String other) {
        char[] mine = value;
        char[] theirs = other.value;
        int common = mine.length < theirs.length ? mine.length : theirs.length;
        for (int i = 0; i < common; i++) {
            if (mine[i] != theirs[i]) {
                return mine[i] - theirs[i];
            }
        }
        return mine.length - theirs.length;
    }

    public int compareToIgnoreCase(String other) {
        return StringAlgorithms.compareIgnoringCase(value, other.value);
    }

    public boolean equalsIgnoreCase(String other) {
        return other != null && other.value.length == value.length && compareToIgnoreCase(other) == 0;
    }

    public boolean contentEquals(CharSequence text) {
        return equals(text.toString());
    }

    public boolean regionMatches(int start, String other, int otherStart, int length) {
        return regionMatches(false, start, other, otherStart, length);
    }

    public boolean regionMatches(boolean ignoreCase, int start, String other, int otherStart, int length) {
        if (start < 0 || otherStart < 0 || length > value.length - start || length > other.length() - otherStart) {
            return false;
        }
        if (length <= 0) {
            return true;
        }
        String mine = substring(start, start + length);
        String theirs = other.substring(otherStart, otherStart + length);
        return ignoreCase ? mine.equalsIgnoreCase(theirs) : mine.equals(theirs);
    }

    // Searching

    public boolean startsWith(String prefix, int offset) {
        char[] wanted = prefix.value;
        if (offset < 0 || wanted.length > value.length - offset) {
            return false;
        }
        for (int i = 0; i < wanted.length; i++) {
            if (value[offset + i] != wanted[i]) {
                return false;
            }
        }
        return true;
    }

    public boolean startsWith(String prefix) {
        return startsWith(prefix, 0);
    }

    public boolean endsWith(String suffix) {
        return startsWith(suffix, value.length - suffix.value.length);
    }

    public boolean contains(CharSequence text) {
        return indexOf(text.toString(), 0) >= 0;
    }

    public int indexOf(int c) {
        return indexOf(c, 0);
    }

    public int indexOf(int c, int from) {
        if (c > Character.MAX_VALUE && c <= Character.MAX_CODE_POINT) {
            return indexOf(Character.toString(c), from);
        }
        for (int i = from < 0 ? 0 : from; i < value.length; i++) {
            if (value[i] == c) {
                return i;
            }
        }
        return -1;
    }

    public int indexOf(String text) {
        return indexOf(text, 0);
    }

    public int indexOf(String text, int from) {
        int start = Math.max(from, 0);
        if (text.value.length == 0) {
            return Math.min(start, value.length);
        }
        char first = text.value[0];
        for (int i = start; i <= value.length - text.value.length; i++) {
            if (value[i] == first && startsWith(text, i)) {
                return i;
            }
        }
        return -1;
    }

    public int indexOf(int c, int from, int to) {
        int at = range(from, to).indexOf(c);
        return at < 0 ? -1 : from + at;
    }

    public int indexOf(String text, int from, int to) {
        int at = range(from, to).indexOf(text);
        return at < 0 ? -1 : from + at;
    }

    private String range(int from, int to) {
        if (from < 0 || from > to || to > value.length) {
            throw new StringIndexOutOfBoundsException(
                    "Range [" + from + ", " + to + ") out of bounds for length " + value.length);
        }
        return substring(from, to);
    }

    public int lastIndexOf(int c) {
        return lastIndexOf(c, value.length);
    }

    public int lastIndexOf(int c, int from) {
        return Character.isValidCodePoint(c) ? lastIndexOf(Character.toString(c), from) : -1;
    }

    public int lastIndexOf(String text) {
        return lastIndexOf(text, value.length);
    }

    public int lastIndexOf(String text, int from) {
        for (int i = Math.min(from, value.length - text.value.length); i >= 0; i--) {
            if (startsWith(text, i)) {
                return i;
            }
        }
        return -1;
    }

    // Making other strings

    public String substring(int start) {
        return substring(start, value.length);
    }

    public String substring(int start, int end) {
        if (start < 0 || start > end || end > value.length) {
            throw new StringIndexOutOfBoundsException("begin " + start + ", end " + end + ", length " + value.length);
        }
        if (end - start == value.length) {
            return this;
        }
        if (start == end) {
            return "";
        }
        char[] part = new char[end - start];
        Vm.arraycopy(value, start, part, 0, part.length);
        return new String(part, 0);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    public String concat(String other) {
        return other.isEmpty() ? this : this + other;
    }

    public String repeat(int count) {
        return StringAlgorithms.repeat(this, count);
    }

    public String replace(char old, char replacement) {
        if (indexOf(old) < 0) {
            return this;
        }
        char[] replaced = new char[value.length];
        for (int i = 0; i < replaced.length; i++) {
            replaced[i] = value[i] == old ? replacement : value[i];
        }
        return new String(replaced, 0);
    }

    public String replace(CharSequence old, CharSequence replacement) {
        return StringAlgorithms.replace(this, old.toString(), replacement.toString());
    }

    public String trim() {
        int start = 0;
        int end = value.length;
        while (start < end && value[start] <= ' ') {
            start++;
        }
        while (end > start && value[end - 1] <= ' ') {
            end--;
        }
        return substring(start, end);
    }

    public String strip() {
        return stripLeading().stripTrailing();
    }

    public String stripLeading() {
        int start = 0;
        while (start < value.length && Character.isWhitespace(value[start])) {
            start++;
        }
        return substring(start);
    }

    public String stripTrailing() {
        int end = value.length;
        while (end > 0 && Character.isWhitespace(value[end - 1])) {
            end--;
        }
        return substring(0, end);
    }

    public String indent(int columns) {
        return StringAlgorithms.indent(this, columns);
    }

    public String toUpperCase() {
        return thisIfEqual(Vm.toUpperCase(this));
    }

    public String toLowerCase() {
        return thisIfEqual(Vm.toLowerCase(this));
    }

    public String toUpperCase(Locale locale) {
        Locales.requireUsualCasing(locale);
        return toUpperCase();
    }

    public String toLowerCase(Locale locale) {
        Locales.requireUsualCasing(locale);
        return toLowerCase();
    }

    private String thisIfEqual(String converted) {
        return equals(converted) ? this : converted;
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(this);
    }

    public String intern() {
        Vm.switchPoint();
        return Vm.intern(this);
    }

    @Override
    public String toString() {
        return this;
    }

    // Regular expressions and formats

    public boolean matches(String regex) {
        return Pattern.matches(regex, this);
    }

    public String replaceAll(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceAll(replacement);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
    }

    public String[] split(String regex) {
        return split(regex, 0);
    }

    public String[] split(String regex, int limit) {
        return Splitter.split(this, regex, limit);
    }

    public String[] splitWithDelimiters(String regex, int limit) {
        return Pattern.compile(regex).splitWithDelimiters(this, limit);
    }

    public String formatted(Object... arguments) {
        return Formatting.format(null, this, arguments);
    }

    public static String format(String format, Object... arguments) {
        return Formatting.format(null, format, arguments);
    }

    public static String format(Locale locale, String format, Object... arguments) {
        return Formatting.format(locale, format, arguments);
    }

    public static String join(CharSequence delimiter, CharSequence... parts) {
        String between = delimiter.toString();
        Concat joined = new Concat();
        for (int i = 0; i < parts.length; i++) {
            joined.add(i == 0 ? "" : between).add(Tracked.element(parts, i));
        }
        return joined.finish();
    }

    @Mark.CallsForCaller
    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> parts) {
        String between = delimiter.toString();
        String before = "";
        Concat joined = new Concat();
        for (CharSequence part : parts) {
            joined.add(before).add(part);
            before = between;
        }
        return joined.finish();
    }

    // Conversions

    @Mark.CallsForCaller
    public static String valueOf(Object object) {
        return object == null ? "null" : object.toString();
    }

    public static String valueOf(char[] chars) {
        return new String(chars);
    }

    public static String valueOf(char[] chars, int offset, int count) {
        return new String(chars, offset, count);
    }

    public static String copyValueOf(char[] chars) {
        return new String(chars);
    }

    public static String copyValueOf(char[] chars, int offset, int count) {
        return new String(chars, offset, count);
    }

    public static String valueOf(boolean value) {
        return value ? "true" : "false";
    }

    public static String valueOf(char value) {
        return new String(new char[] {value}, 0);
    }

    public static String valueOf(int value) {
        return Integer.toString(value);
    }

    public static String valueOf(long value) {
        return Long.toString(value);
    }

    public static String valueOf(float value) {
        return Vm.floatToString(value);
    }

    public static String valueOf(double value) {
        return Vm.doubleToString(value);
    }

    public Stream<String> lines() {
        return new BufferedReader(new StringReader(this)).lines();
    }
}
