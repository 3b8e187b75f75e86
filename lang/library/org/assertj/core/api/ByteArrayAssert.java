package org.assertj.core.api;

/** Assertions about an array of {@code byte}. */
public class ByteArrayAssert extends GroupAssert<ByteArrayAssert, byte[], Byte> {
    ByteArrayAssert(byte[] actual) {
        super(actual);
    }

    public ByteArrayAssert contains(byte... values) { return containsEach(values); }
    public ByteArrayAssert containsExactly(byte... values) { return exactly(values); }
    public ByteArrayAssert containsExactlyInAnyOrder(byte... values) { return inAnyOrder(values); }
    public ByteArrayAssert containsOnly(byte... values) { return only(values); }
    public ByteArrayAssert containsAnyOf(byte... values) { return anyOf(values); }
    public ByteArrayAssert doesNotContain(byte... values) { return noneOf(values); }
    public ByteArrayAssert startsWith(byte... values) { return atStart(values); }
    public ByteArrayAssert endsWith(byte... values) { return atEnd(values); }
}
