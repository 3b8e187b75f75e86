package java.text;

import racevm.BigNumber;
import racevm.Concat;
import racevm.Digits;
import racevm.Vm;
import racevm.FloatText;

/** Formats numbers by a pattern. Java's keeps the digits at hand in a field, so sharing one is a race. */
public class DecimalFormat extends NumberFormat {
    private static final String NUMERIC = "#0,.";

    private char decimalSeparator;
    private char groupingSeparator;
    private String positivePrefix;
    private String positiveSuffix;
    private String negativePrefix;
    private String negativeSuffix;
    private int groupSize;
    private int multiplier;
    /** Zero unless the notation is scientific. */
    private int minExponent;
    private boolean alwaysShowsSeparator;
    private Digits digitsAtHand;

    public DecimalFormat() {
        this("#,##0.###");
    }

    public DecimalFormat(String pattern) {
        this(pattern, new DecimalFormatSymbols());
    }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        setDecimalFormatSymbols(symbols);
        applyPattern(pattern);
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols symbols) {
        decimalSeparator = symbols.getDecimalSeparator();
        groupingSeparator = symbols.getGroupingSeparator();
    }

    public int getGroupingSize() {
        return groupSize;
    }

    public void setGroupingSize(int size) {
        groupSize = size;
    }

    public void setDecimalSeparatorAlwaysShown(boolean always) {
        alwaysShowsSeparator = always;
    }

    public void setPositivePrefix(String prefix) {
        positivePrefix = prefix;
    }

    public void setNegativePrefix(String prefix) {
        negativePrefix = prefix;
    }

    // Patterns

    public void applyPattern(String pattern) {
        multiplier = 1;
        int split = find(pattern, ";");
        Part positive = new Part(pattern.substring(0, split));
        positivePrefix = positive.prefix;
        positiveSuffix = positive.suffix;
        Part negative = split + 1 < pattern.length() ? new Part(pattern.substring(split + 1)) : positive;
        boolean distinct = !negative.prefix.equals(positivePrefix) || !negative.suffix.equals(positiveSuffix);
        negativePrefix = distinct ? negative.prefix : "-" + positivePrefix;
        negativeSuffix = negative.suffix;
        minExponent = positive.exponentDigits;
        applyDigits(positive.number, pattern);
    }

    private void applyDigits(String number, String pattern) {
        int point = find(number, ".");
        String whole = number.substring(0, point).replace(",", "");
        String fraction = number.substring(Math.min(point + 1, number.length()));
        if (fraction.contains(".")) {
            throw new IllegalArgumentException("Multiple decimal separators in pattern \"" + pattern + "\"");
        }
        if (fraction.contains(",") || fraction.contains("#0") || whole.contains("0#")) {
            throw new IllegalArgumentException("Malformed pattern \"" + pattern + "\"");
        }
        // A pattern with a point and without a zero, such as #.##, still shows one digit beside the point.
        boolean impliedZero = point < number.length() && !number.contains("0");
        minWhole = impliedZero && !whole.isEmpty() ? 1 : whole.length() - find(whole, "0");
        maxWhole = minExponent > 0 ? whole.length() : Integer.MAX_VALUE;
        minFraction = impliedZero && whole.isEmpty() ? Math.min(fraction.length(), 1) : fraction.lastIndexOf('0') + 1;
        maxFraction = pattern.isEmpty() ? Integer.MAX_VALUE / 2 : fraction.length();
        grouped = number.contains(",");
        groupSize = grouped ? point - number.lastIndexOf(',') - 1 : 0;
        alwaysShowsSeparator = number.startsWith(".") || number.endsWith(".");
    }

    /** Where the first of the {@code wanted} characters stands outside quotes, or the length. */
    private static int find(String text, String wanted) {
        boolean quoted = false;
        int at = 0;
        while (at < text.length() && (quoted || wanted.indexOf(text.charAt(at)) < 0)) {
            quoted ^= text.charAt(at++) == '\'';
        }
        return at;
    }

    /** The positive or the negative half of a pattern. */
    private final class Part {
        final String prefix;
        final String number;
        final String suffix;
        final int exponentDigits;

        Part(String text) {
            int start = find(text, NUMERIC);
            int end = skip(text, start, NUMERIC);
            exponentDigits = text.startsWith("E0", end) ? skip(text, end + 1, "0") - end - 1 : 0;
            prefix = affix(text.substring(0, start));
            number = text.substring(start, end);
            suffix = affix(text.substring(exponentDigits > 0 ? end + 1 + exponentDigits : end));
        }

        private int skip(String text, int from, String skipped) {
            int at = from;
            while (at < text.length() && skipped.indexOf(text.charAt(at)) >= 0) {
                at++;
            }
            return at;
        }

        private String affix(String text) {
            if (find(text, "%‰") < text.length()) {
                multiplier = text.contains("%") ? 100 : 1000;
            }
            return text.replace("''", "\0").replace("'", "").replace('\0', '\'').replace('¤', '$');
        }
    }

    // Formatting

    @Override
    String formatLong(long value) {
        digitsAtHand = Digits.of(value).shifted(multiplier == 1 ? 0 : multiplier == 100 ? 2 : 3);
        return withAffixes(value < 0, layOut(value < 0, 0));
    }

    @Override
    String formatDouble(double value) {
        if (Double.isNaN(value)) {
            return "NaN";
        }
        boolean negative = Double.compare(value, 0) < 0;
        double magnitude = Math.abs(value * multiplier);
        if (Double.isInfinite(magnitude)) {
            return withAffixes(negative, "∞");
        }
        digitsAtHand = Digits.of(magnitude);
        return withAffixes(negative, layOut(negative, digitsAtHand.sideOf(magnitude)));
    }

    @Override
    String formatBig(BigNumber value) {
        Digits factor = Digits.of((long) multiplier);
        if (multiplier < 0 || !factor.digits.equals("1")) {
            Vm.unsupported("formatting a big number with the multiplier " + multiplier);
        }
        digitsAtHand = value.formatDigits().shifted(factor.point - 1);
        return withAffixes(value.signum() < 0, layOut(value.signum() < 0, 0));
    }

    private String withAffixes(boolean negative, String number) {
        return negative ? negativePrefix + number + negativeSuffix : positivePrefix + number + positiveSuffix;
    }

    /** {@code side} says whether the true value lies below the digits at hand, on them or above. */
    private String layOut(boolean negative, int side) {
        Digits digits = digitsAtHand;
        if (minExponent == 0) {
            return plain(round(digits, maxFraction, negative, side), maxFraction);
        }
        boolean engineering = maxWhole > Math.max(minWhole, 1);
        int significant = (engineering ? maxWhole : minWhole) + maxFraction;
        digits = round(digits, significant - digits.point, negative, side);
        int exponent = engineering ? Math.floorDiv(digits.point - 1, maxWhole) * maxWhole : digits.point - minWhole;
        exponent = digits.isZero() ? 0 : exponent;
        Concat text = new Concat().add(plain(digits.shifted(-exponent), significant));
        return text.add(exponent < 0 ? "E-" : "E").addPadded(Math.abs(exponent), minExponent).finish();
    }

    private String plain(Digits digits, int mostPlaces) {
        int places = Math.max(minFraction, Math.min(mostPlaces, digits.digits.length() - digits.point));
        int whole = Math.min(Math.max(minWhole, digits.point), maxWhole);
        Concat text = new Concat();
        digits.addWhole(text, whole == 0 && places == 0 ? 1 : whole, grouped ? groupSize : 0, groupingSeparator);
        if (places > 0 || alwaysShowsSeparator) {
            text.add(decimalSeparator);
        }
        digits.addFraction(text, places);
        return text.finish();
    }

    private Digits round(Digits digits, int places, boolean negative, int side) {
        int kept = digits.point + places;
        if (digits.isZero() || kept >= digits.digits.length()) {
            return digits;
        }
        int againstHalf = digits.at(kept) != '5' ? digits.at(kept) - '5' : kept + 1 < digits.digits.length() ? 1 : side;
        boolean up = switch (rounding) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> !negative;
            case FLOOR -> negative;
            case HALF_UP -> againstHalf >= 0;
            case HALF_DOWN -> againstHalf > 0;
            case HALF_EVEN -> againstHalf > 0 || (againstHalf == 0 && digits.at(kept - 1) % 2 == 1);
            case UNNECESSARY -> throw new ArithmeticException(
                    "Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
        };
        return digits.rounded(places, up);
    }

    // Parsing

    @Override
    Number parseNumber(String text) {
        boolean negative = text.startsWith(negativePrefix)
                && (!negativePrefix.equals(positivePrefix) || text.endsWith(negativeSuffix));
        String prefix = negative ? negativePrefix : positivePrefix;
        if (!text.startsWith(prefix)) {
            return null;
        }
        String rest = text.substring(prefix.length());
        rest = (grouped ? rest.replace(String.valueOf(groupingSeparator), "") : rest).replace(decimalSeparator, '.');
        int end = FloatText.endOfDecimal(parsesIntegersOnly ? rest.replace('.', ' ') : rest);
        if (end == 0 || !rest.startsWith(negative ? negativeSuffix : positiveSuffix, end)) {
            return null;
        }
        double value = Double.parseDouble(rest.substring(0, end)) / (negative ? -multiplier : multiplier);
        digitsAtHand = null;
        if (Double.compare(value, (long) value) != 0 || Math.abs(value) >= Long.MAX_VALUE) {
            return Double.valueOf(value);
        }
        boolean exact = multiplier == 1 && find(rest, ".eE") >= end;
        return Long.valueOf(exact ? Long.parseLong((negative ? "-" : "") + rest.substring(0, end)) : (long) value);
    }
}
