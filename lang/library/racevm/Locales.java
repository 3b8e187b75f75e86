package racevm;

import java.util.Locale;

/** What the library knows about locales. Null stands for the default, so that most programs never load Locale. */
@Untracked
public final class Locales {
    private static final String POINT_LANGUAGES = "  en zh ja ko ";
    private static final String COMMA_LANGUAGES = " de es it nl pt ";
    private static final char NARROW_SPACE = 0x202f;

    /** Null until the program sets it. */
    public static Locale chosenDefault;

    private Locales() {}

    private static String language(Locale locale) {
        Locale effective = locale == null ? chosenDefault : locale;
        return effective == null ? "en" : effective.getLanguage();
    }

    public static char decimalSeparator(Locale locale) {
        return groupingSeparator(locale) == ',' ? '.' : ',';
    }

    public static char groupingSeparator(Locale locale) {
        if (locale == null && chosenDefault == null) {
            return ',';
        }
        String language = language(locale);
        if (POINT_LANGUAGES.contains(" " + language + " ")) {
            return ',';
        }
        if (COMMA_LANGUAGES.contains(" " + language + " ")) {
            return '.';
        }
        if (!language.equals("fr")) {
            Vm.unsupported("numbers in the language \"" + language + "\"");
        }
        return NARROW_SPACE;
    }

    public static void requireEnglish(Locale locale, String what) {
        String language = language(locale);
        if (!language.isEmpty() && !language.equals("en")) {
            Vm.unsupported(what + " in the language \"" + language + "\"");
        }
    }

    public static void requireUsualCasing(Locale locale) {
        String language = locale.getLanguage();
        if (language.equals("tr") || language.equals("az") || language.equals("lt")) {
            Vm.unsupported("changing case in the language \"" + language + "\"");
        }
    }
}
