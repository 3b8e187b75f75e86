package org.hamcrest;

import racevm.ArrayValues;

/** A description that ends up as a string. */
public class StringDescription implements Description {
    private final StringBuilder text = new StringBuilder();

    public static String toString(SelfDescribing value) {
        return new StringDescription().appendDescriptionOf(value).toString();
    }

    public static String asString(SelfDescribing value) {
        return toString(value);
    }

    @Override
    public Description appendText(String more) {
        text.append(more);
        return this;
    }

    @Override
    public Description appendValue(Object value) {
        if (value == null) {
            return appendText("null");
        }
        if (value instanceof String || value instanceof Character) {
            String escaped = value.toString().replace("\\", "\\\\").replace("\"", "\\\"");
            return appendText('"' + escaped.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"');
        }
        if (ArrayValues.isArray(value)) {
            return appendValueList("[", ", ", "]", ArrayValues.<Object>toList(value));
        }
        String suffix = value instanceof Long ? "L" : value instanceof Float ? "F" : value instanceof Short ? "s" : "";
        return appendText("<" + value + suffix + (value instanceof Byte ? "b>" : ">"));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
