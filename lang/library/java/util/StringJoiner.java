package java.util;

/** Builds text from parts, with a delimiter between them and a prefix and suffix around. */
public final class StringJoiner {
    private final String delimiter, prefix, suffix;
    private final Parts parts = new Parts();
    private String whenEmpty;

    /** Nested, so that a race on the parts is named after the joiner. */
    private static final class Parts extends ArrayList<String> {}

    public StringJoiner(CharSequence delimiter) { this(delimiter, "", ""); }

    public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.prefix = required(prefix, "prefix");
        this.delimiter = required(delimiter, "delimiter");
        this.suffix = required(suffix, "suffix");
        whenEmpty = this.prefix + this.suffix;
    }

    private static String required(CharSequence text, String role) {
        if (text == null) throw new NullPointerException("The " + role + " must not be null");
        return text.toString();
    }

    public StringJoiner setEmptyValue(CharSequence text) {
        whenEmpty = required(text, "empty value");
        return this;
    }

    public StringJoiner add(CharSequence part) {
        parts.add(String.valueOf(part));
        return this;
    }

    public StringJoiner merge(StringJoiner other) { return other.parts.isEmpty() ? this : add(other.joined()); }

    public int length() { return toString().length(); }

    public String toString() { return parts.isEmpty() ? whenEmpty : prefix + joined() + suffix; }

    private String joined() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) text.append(i == 0 ? "" : delimiter).append(parts.get(i));
        return text.toString();
    }
}
