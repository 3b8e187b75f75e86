package java.text;

import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import racevm.BigNumber;
import racevm.Locales;
import racevm.Vm;

/** Formats and parses numbers. */
public abstract class NumberFormat extends Format {
    int minWhole = 1;
    int maxWhole = Integer.MAX_VALUE;
    int minFraction;
    int maxFraction;
    boolean grouped;
    boolean parsesIntegersOnly;
    RoundingMode rounding = RoundingMode.HALF_EVEN;

    NumberFormat() {}

    public static final NumberFormat getInstance() {
        return getInstance(null);
    }

    public static NumberFormat getInstance(Locale locale) {
        return new DecimalFormat("#,##0.###", new DecimalFormatSymbols(locale));
    }

    public static final NumberFormat getNumberInstance() {
        return getInstance(null);
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return getInstance(locale);
    }

    public static final NumberFormat getIntegerInstance() {
        return getIntegerInstance(null);
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = getInstance(locale);
        format.maxFraction = 0;
        format.parsesIntegersOnly = true;
        return format;
    }

    public static final NumberFormat getPercentInstance() {
        return getPercentInstance(null);
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        Locales.requireEnglish(locale, "a percentage");
        return new DecimalFormat("#,##0%", new DecimalFormatSymbols(locale));
    }

    public static final NumberFormat getCurrencyInstance() {
        return getCurrencyInstance(Locale.getDefault());
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        if (!locale.equals(Locale.US) && !locale.equals(Locale.CANADA) && !locale.equals(Locale.UK)) {
            Vm.unsupported("the currency of the locale " + locale);
        }
        return new DecimalFormat((locale.equals(Locale.UK) ? "£" : "$") + "#,##0.00", new DecimalFormatSymbols(locale));
    }

    abstract String formatDouble(double value);

    abstract String formatLong(long value);

    abstract String formatBig(BigNumber value);

    /** Null if the start of the text is no number. */
    abstract Number parseNumber(String text);

    public final String format(double value) {
        return formatDouble(value);
    }

    public final String format(long value) {
        return formatLong(value);
    }

    @Override
    final String formatObject(Object value) {
        if (!(value instanceof Number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        if (value instanceof BigNumber big) {
            return formatBig(big);
        }
        Number number = (Number) value;
        return number.longValue() != 0 && number.longValue() == number.doubleValue() && !(value instanceof Double)
                ? formatLong(number.longValue()) : formatDouble(number.doubleValue());
    }

    public Number parse(String text) throws ParseException {
        Number number = parseNumber(text);
        if (number == null) {
            throw new ParseException("Unparseable number: \"" + text + "\"", 0);
        }
        return number;
    }

    public int getMinimumIntegerDigits() {
        return minWhole;
    }

    public void setMinimumIntegerDigits(int count) {
        minWhole = Math.max(count, 0);
        maxWhole = Math.max(maxWhole, minWhole);
    }

    public int getMaximumIntegerDigits() {
        return maxWhole;
    }

    public void setMaximumIntegerDigits(int count) {
        maxWhole = Math.max(count, 0);
        minWhole = Math.min(minWhole, maxWhole);
    }

    public int getMinimumFractionDigits() {
        return minFraction;
    }

    public void setMinimumFractionDigits(int count) {
        minFraction = Math.max(count, 0);
        maxFraction = Math.max(maxFraction, minFraction);
    }

    public int getMaximumFractionDigits() {
        return maxFraction;
    }

    public void setMaximumFractionDigits(int count) {
        maxFraction = Math.max(count, 0);
        minFraction = Math.min(minFraction, maxFraction);
    }

    public boolean isGroupingUsed() {
        return grouped;
    }

    public void setGroupingUsed(boolean grouped) {
        this.grouped = grouped;
    }

    public void setParseIntegerOnly(boolean integersOnly) {
        parsesIntegersOnly = integersOnly;
    }

    public RoundingMode getRoundingMode() {
        return rounding;
    }

    public void setRoundingMode(RoundingMode rounding) {
        this.rounding = Objects.requireNonNull(rounding);
    }
}
