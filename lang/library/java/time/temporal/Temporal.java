package java.time.temporal;

/** A date or time that one can compute with. */
public interface Temporal extends TemporalAccessor {
    Temporal plus(long amount, TemporalUnit unit);

    Temporal minus(long amount, TemporalUnit unit);

    long until(Temporal end, TemporalUnit unit);
}
