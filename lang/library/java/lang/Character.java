package java.lang;

import java.io.Serializable;
import racevm.Mark;
import racevm.Untracked;
import racevm.Vm;

/** A boxed char, and what Unicode says about characters. */
@Untracked
@Mark.Immutable
public final class Character implements Serializable, Comparable<Character> {
    public static final char MIN_VALUE = 0;
    public static final char MAX_VALUE = 0xffff;
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final int MIN_CODE_POINT = 0;
    public static final int MAX_CODE_POINT = 0x10ffff;
    public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
    public static final char MIN_HIGH_SURROGATE = 0xd800;
    public static final char MAX_HIGH_SURROGATE = 0xdbff;
    public static final char MIN_LOW_SURROGATE = 0xdc00;
    public static final char MAX_LOW_SURROGATE = 0xdfff;
    public static final int SIZE = 16;
    public static final int BYTES = SIZE / 8;

    public static final byte UNASSIGNED = 0;
    public static final byte UPPERCASE_LETTER = 1;
    public static final byte LOWERCASE_LETTER = 2;
    public static final byte TITLECASE_LETTER = 3;
    public static final byte MODIFIER_LETTER = 4;
    public static final byte OTHER_LETTER = 5;
    public static final byte NON_SPACING_MARK = 6;
    public static final byte ENCLOSING_MARK = 7;
    public static final byte COMBINING_SPACING_MARK = 8;
    public static final byte DECIMAL_DIGIT_NUMBER = 9;
    public static final byte LETTER_NUMBER = 10;
    public static final byte OTHER_NUMBER = 11;
    public static final byte SPACE_SEPARATOR = 12;
    public static final byte LINE_SEPARATOR = 13;
    public static final byte PARAGRAPH_SEPARATOR = 14;
    public static final byte CONTROL = 15;
    public static final byte FORMAT = 16;
    public static final byte PRIVATE_USE = 18;
    public static final byte SURROGATE = 19;
    public static final byte DASH_PUNCTUATION = 20;
    public static final byte START_PUNCTUATION = 21;
    public static final byte END_PUNCTUATION = 22;
    public static final byte CONNECTOR_PUNCTUATION = 23;
    public static final byte OTHER_PUNCTUATION = 24;
    public static final byte MATH_SYMBOL = 25;
    public static final byte CURRENCY_SYMBOL = 26;
    public static final byte MODIFIER_SYMBOL = 27;
    public static final byte OTHER_SYMBOL = 28;
    public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
    public static final byte FINAL_QUOTE_PUNCTUATION = 30;

    private static final int ASCII_END = 128;

    /** The boxes of ASCII, made as they are needed. */
    private static Character[] cache;

    private final char value;

    public Character(char value) {
        this.value = value;
    }

    public static Character valueOf(char value) {
        if (value >= ASCII_END) {
            return new Character(value);
        }
        if (cache == null) {
            cache = new Character[ASCII_END];
        }
        if (cache[value] == null) {
            cache[value] = new Character(value);
        }
        return cache[value];
    }

    public char charValue() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Character && ((Character) other).value == value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public int compareTo(Character other) {
        return value - other.value;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }

    public static int hashCode(char c) {
        return c;
    }

    public static int compare(char x, char y) {
        return x - y;
    }

    public static String toString(char c) {
        return String.valueOf(c);
    }

    public static String toString(int codePoint) {
        return new String(toChars(codePoint), 0);
    }

    // Kinds of characters

    public static int getType(char c) {
        return getType((int) c);
    }

    public static int getType(int c) {
        return Vm.characterType(c);
    }

    public static boolean isDigit(char c) {
        return isDigit((int) c);
    }

    public static boolean isDigit(int c) {
        return c < ASCII_END ? c >= '0' && c <= '9' : getType(c) == DECIMAL_DIGIT_NUMBER;
    }

    public static boolean isLetter(char c) {
        return isLetter((int) c);
    }

    public static boolean isLetter(int c) {
        int type = Vm.characterType(c);
        return type >= UPPERCASE_LETTER && type <= OTHER_LETTER;
    }

    public static boolean isLetterOrDigit(char c) {
        return isLetterOrDigit((int) c);
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || isDigit(c);
    }

    public static boolean isAlphabetic(int c) {
        return isLetter(c) || getType(c) == LETTER_NUMBER;
    }

    public static boolean isUpperCase(char c) {
        return isUpperCase((int) c);
    }

    public static boolean isUpperCase(int c) {
        return Vm.characterType(c) == UPPERCASE_LETTER;
    }

    public static boolean isLowerCase(char c) {
        return isLowerCase((int) c);
    }

    public static boolean isLowerCase(int c) {
        return Vm.characterType(c) == LOWERCASE_LETTER;
    }

    public static boolean isSpaceChar(char c) {
        return isSpaceChar((int) c);
    }

    public static boolean isSpaceChar(int c) {
        int type = Vm.characterType(c);
        return type >= SPACE_SEPARATOR && type <= PARAGRAPH_SEPARATOR;
    }

    public static boolean isWhitespace(char c) {
        return isWhitespace((int) c);
    }

    public static boolean isWhitespace(int c) {
        if (c < ASCII_END) {
            return c <= ' ' && (c >= 0x1c || (c >= '\t' && c <= '\r'));
        }
        boolean noBreak = c == 0xa0 || c == 0x2007 || c == 0x202f;
        return isSpaceChar(c) && !noBreak;
    }

    public static boolean isISOControl(char c) {
        return isISOControl((int) c);
    }

    public static boolean isISOControl(int c) {
        return getType(c) == CONTROL;
    }

    public static boolean isJavaIdentifierStart(char c) {
        return isJavaIdentifierStart((int) c);
    }

    public static boolean isJavaIdentifierStart(int c) {
        return isAlphabetic(c) || getType(c) == CURRENCY_SYMBOL || getType(c) == CONNECTOR_PUNCTUATION;
    }

    public static boolean isJavaIdentifierPart(char c) {
        return isJavaIdentifierPart((int) c);
    }

    public static boolean isJavaIdentifierPart(int c) {
        int type = getType(c);
        boolean ignorable = type == FORMAT || (type == CONTROL && !isWhitespace(c));
        boolean mark = type == NON_SPACING_MARK || type == COMBINING_SPACING_MARK;
        return isJavaIdentifierStart(c) || isDigit(c) || mark || ignorable;
    }

    // Case and digits

    public static char toUpperCase(char c) {
        return (char) toUpperCase((int) c);
    }

    public static int toUpperCase(int c) {
        if (c < ASCII_END) {
            return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c;
        }
        return isValidCodePoint(c) ? single(Vm.toUpperCase(toString(c)), c) : c;
    }

    public static char toLowerCase(char c) {
        return (char) toLowerCase((int) c);
    }

    public static int toLowerCase(int c) {
        if (c < ASCII_END) {
            return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
        }
        return isValidCodePoint(c) ? single(Vm.toLowerCase(toString(c)), c) : c;
    }

    /** A character whose other case takes several characters stays as it is. */
    private static int single(String converted, int original) {
        int first = converted.codePointAt(0);
        return charCount(first) == converted.length() ? first : original;
    }

    public static int digit(char c, int radix) {
        return digit((int) c, radix);
    }

    public static int digit(int c, int radix) {
        int number = getNumericValue(c);
        return number < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? number : -1;
    }

    public static int getNumericValue(char c) {
        return getNumericValue((int) c);
    }

    public static int getNumericValue(int c) {
        if (c >= '0' && c <= '9') {
            return c - '0';
        }
        if (c < ASCII_END) {
            return isLetter(c) ? (c | ' ') - 'a' + 10 : -1;
        }
        // Every script has its digits in a row, from zero to nine.
        int first = c;
        while (isDigit(first)) {
            first--;
        }
        return first == c ? -1 : (c - first - 1) % 10;
    }

    public static char forDigit(int digit, int radix) {
        if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) {
            return 0;
        }
        return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
    }

    // Code points

    public static boolean isValidCodePoint(int c) {
        return c >= MIN_CODE_POINT && c <= MAX_CODE_POINT;
    }

    public static boolean isSupplementaryCodePoint(int c) {
        return c > MAX_VALUE && c <= MAX_CODE_POINT;
    }

    public static boolean isHighSurrogate(char c) {
        return c >= MIN_HIGH_SURROGATE && c <= MAX_HIGH_SURROGATE;
    }

    public static boolean isLowSurrogate(char c) {
        return c >= MIN_LOW_SURROGATE && c <= MAX_LOW_SURROGATE;
    }

    public static boolean isSurrogate(char c) {
        return c >= MIN_HIGH_SURROGATE && c <= MAX_LOW_SURROGATE;
    }

    public static boolean isSurrogatePair(char high, char low) {
        return isHighSurrogate(high) && isLowSurrogate(low);
    }

    public static int charCount(int codePoint) {
        return codePoint > MAX_VALUE ? 2 : 1;
    }

    public static int toCodePoint(char high, char low) {
        return MIN_SUPPLEMENTARY_CODE_POINT + ((high - MIN_HIGH_SURROGATE) << 10) + (low - MIN_LOW_SURROGATE);
    }

    public static char[] toChars(int codePoint) {
        if (!isValidCodePoint(codePoint)) {
            String hex = Integer.toHexString(codePoint).toUpperCase();
            throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + hex);
        }
        if (codePoint <= MAX_VALUE) {
            return new char[] {(char) codePoint};
        }
        return new char[] {highSurrogate(codePoint), lowSurrogate(codePoint)};
    }

    public static int codePointAt(CharSequence text, int index) {
        char first = text.charAt(index);
        boolean paired = isHighSurrogate(first) && index + 1 < text.length() && isLowSurrogate(text.charAt(index + 1));
        return paired ? toCodePoint(first, text.charAt(index + 1)) : first;
    }

    public static int codePointCount(CharSequence text, int start, int end) {
        if (start < 0 || start > end || end > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        int count = 0;
        for (int i = start; i < end; i += charCount(codePointAt(text, i))) {
            count++;
        }
        return count;
    }

    public static boolean isBmpCodePoint(int c) {
        return c >= MIN_CODE_POINT && c <= MAX_VALUE;
    }

    public static char highSurrogate(int codePoint) {
        return (char) (MIN_HIGH_SURROGATE + (codePoint - MIN_SUPPLEMENTARY_CODE_POINT >> 10));
    }

    public static char lowSurrogate(int codePoint) {
        return (char) (MIN_LOW_SURROGATE + (codePoint & 0x3ff));
    }
}
