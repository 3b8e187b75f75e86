package java.text;

import java.io.Serializable;
import java.util.Locale;
import racevm.Locales;

/** The separators of a DecimalFormat. */
public class DecimalFormatSymbols implements Serializable {
    private char decimalSeparator;
    private char groupingSeparator;

    public DecimalFormatSymbols() {
        this(null);
    }

    public DecimalFormatSymbols(Locale locale) {
        decimalSeparator = Locales.decimalSeparator(locale);
        groupingSeparator = Locales.groupingSeparator(locale);
    }

    public static final DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static final DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public char getDecimalSeparator() {
        return decimalSeparator;
    }

    public void setDecimalSeparator(char separator) {
        decimalSeparator = separator;
    }

    public char getGroupingSeparator() {
        return groupingSeparator;
    }

    public void setGroupingSeparator(char separator) {
        groupingSeparator = separator;
    }
}
