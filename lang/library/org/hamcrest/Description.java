package org.hamcrest;

import java.util.Arrays;

/** The text that a matcher writes. */
public interface Description {
    Description appendText(String text);

    Description appendValue(Object value);

    default Description appendDescriptionOf(SelfDescribing value) {
        value.describeTo(this);
        return this;
    }

    default <T> Description appendValueList(String start, String separator, String end, T... values) {
        return appendValueList(start, separator, end, Arrays.asList(values));
    }

    default <T> Description appendValueList(String start, String separator, String end, Iterable<T> values) {
        String before = "";
        appendText(start);
        for (T value : values) {
            appendText(before).appendValue(value);
            before = separator;
        }
        return appendText(end);
    }

    default Description appendList(String start, String separator, String end, Iterable<? extends SelfDescribing> parts) {
        String before = "";
        appendText(start);
        for (SelfDescribing part : parts) {
            appendText(before).appendDescriptionOf(part);
            before = separator;
        }
        return appendText(end);
    }
}
