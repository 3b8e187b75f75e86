package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions about a {@code long}. */
public class LongAssert extends NumberAssert<LongAssert, Long> {
    public LongAssert(Long actual) {
        super(actual);
    }

    public LongAssert isEqualTo(long expected) { return equality(value() == expected, expected); }
    public LongAssert isNotEqualTo(long other) { return check(value() != other, "not to be equal to", other); }
    public LongAssert isLessThan(long bound) { return isLessThan((Long) bound); }
    public LongAssert isLessThanOrEqualTo(long bound) { return isLessThanOrEqualTo((Long) bound); }
    public LongAssert isGreaterThan(long bound) { return isGreaterThan((Long) bound); }
    public LongAssert isGreaterThanOrEqualTo(long bound) { return isGreaterThanOrEqualTo((Long) bound); }
    public LongAssert isCloseTo(long expected, Offset<Long> offset) { return isCloseTo((Long) expected, offset); }
    public LongAssert isCloseTo(long expected, Percentage share) { return isCloseTo((Long) expected, share); }
}
