package java.util.regex;

import java.util.function.IntPredicate;
import racevm.Untracked;
import racevm.Vm;

/** The sets of characters that a pattern can name. */
@Untracked
final class CharSets {
    /** The general categories, two letters each, in the order of Character.getType's numbers. */
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";
    private static final String SPACE = "\t\r  ";
    private static final String VERTICAL_SPACE = "\n\r\205\205\u2028\u2029";
    private static final String HORIZONTAL_SPACE =
            "  \t\t\240\240\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000";

    private CharSets() {}

    /** Takes each range as its first and its last character. */
    static IntPredicate ranges(String bounds) {
        char[] pairs = LibraryAccess.chars(bounds);
        return c -> {
            for (int i = 0; i < pairs.length; i += 2) {
                if (c >= pairs[i] && c <= pairs[i + 1]) {
                    return true;
                }
            }
            return false;
        };
    }

    static IntPredicate range(int first, int last, int flags) {
        IntPredicate exact = c -> c >= first && c <= last;
        if ((flags & Pattern.CASE_INSENSITIVE) == 0) {
            return exact;
        }
        int lastFolded = (flags & Pattern.UNICODE_CASE) == 0 ? 'z' : Character.MAX_CODE_POINT;
        return c -> exact.test(c)
                || (c <= lastFolded && (exact.test(Character.toLowerCase(c)) || exact.test(Character.toUpperCase(c))));
    }

    static IntPredicate not(IntPredicate set) {
        return c -> !set.test(c);
    }

    /** Here and in {@link #intersection}, null is a set that has not been begun. */
    static IntPredicate union(IntPredicate one, IntPredicate other) {
        if (one == null) {
            return other;
        }
        return c -> one.test(c) || other.test(c);
    }

    static IntPredicate intersection(IntPredicate one, IntPredicate other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return c -> one.test(c) && other.test(c);
    }

    static IntPredicate lineEnds(int flags) {
        return ranges((flags & Pattern.UNIX_LINES) != 0 ? "\n\n" : "\n\n\r\r\205\205\u2028\u2029");
    }

    /** The set that a backslash and {@code letter} stand for, or null. */
    static IntPredicate escaped(char letter) {
        return switch (letter) {
            case 'd' -> ranges("09");
            case 's' -> ranges(SPACE);
            case 'w' -> ranges("azAZ09__");
            case 'h' -> ranges(HORIZONTAL_SPACE);
            case 'v' -> ranges(VERTICAL_SPACE);
            case 'D', 'S', 'W', 'H', 'V' -> not(escaped(Character.toLowerCase(letter)));
            default -> null;
        };
    }

    /** The set that {@code \p{name}} stands for. */
    static IntPredicate property(String name) {
        return switch (name) {
            case "Lower" -> ranges("az");
            case "Upper" -> ranges("AZ");
            case "Alpha" -> ranges("azAZ");
            case "Digit" -> ranges("09");
            case "Alnum" -> ranges("azAZ09");
            case "XDigit" -> ranges("afAF09");
            case "Punct" -> ranges("!/:@[`{~");
            case "Graph" -> ranges("!~");
            case "Print" -> ranges(" ~");
            case "Blank" -> ranges("  \t\t");
            case "Space" -> ranges(SPACE);
            case "Cntrl" -> ranges("\0\37\177\177");
            case "ASCII" -> ranges("\0\177");
            case "javaWhitespace" -> c -> Character.isWhitespace(c);
            case "IsAlphabetic" -> union(category("L"), category("Nl"));
            case "IsLetter", "javaLetter" -> category("L");
            case "javaLowerCase" -> category("Ll");
            case "javaUpperCase" -> category("Lu");
            default -> category(name.startsWith("Is") ? name.substring(2) : name);
        };
    }

    private static IntPredicate category(String name) {
        if (name.isEmpty() || name.length() > 2 || CATEGORIES.indexOf(name) % 2 != 0) {
            Vm.unsupported("the character property \\p{" + name + "}");
        }
        return c -> CATEGORIES.startsWith(name, 2 * Character.getType(c));
    }
}
