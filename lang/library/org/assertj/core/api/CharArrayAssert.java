package org.assertj.core.api;

/** Assertions about an array of {@code char}. */
public class CharArrayAssert extends GroupAssert<CharArrayAssert, char[], Character> {
    CharArrayAssert(char[] actual) {
        super(actual);
    }

    public CharArrayAssert contains(char... values) { return containsEach(values); }
    public CharArrayAssert containsExactly(char... values) { return exactly(values); }
    public CharArrayAssert containsExactlyInAnyOrder(char... values) { return inAnyOrder(values); }
    public CharArrayAssert containsOnly(char... values) { return only(values); }
    public CharArrayAssert containsAnyOf(char... values) { return anyOf(values); }
    public CharArrayAssert doesNotContain(char... values) { return noneOf(values); }
    public CharArrayAssert startsWith(char... values) { return atStart(values); }
    public CharArrayAssert endsWith(char... values) { return atEnd(values); }
}
