package java.time.temporal;

import racevm.Dated;

/** A date or time that a DateTimeFormatter can show. */
public interface TemporalAccessor extends Dated {}
