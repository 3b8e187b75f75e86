package racevm;

/** Something that formats can show as a date or a time of day. */
public interface Dated {
    CivilTime civilTime();
}
