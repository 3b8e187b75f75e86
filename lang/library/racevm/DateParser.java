package racevm;

/** Reads the fields of a date by a {@link DatePattern}. It does not check their ranges. */
@Untracked
@Preemptible("an instance never leaves the thread that parses")
public final class DateParser {
    public int year = 1970;
    public int month = 1;
    public int day = 1;
    public int hour;
    public int minute;
    public int second;
    public long nano;
    public boolean hasDate;
    public boolean hasTime;
    public boolean hasOffset;
    public int offsetSeconds;

    /** Where reading ended, or where it failed. */
    public int position;

    private final String text;
    private final boolean modern;
    private boolean afternoon;

    public DateParser(String text, boolean modern) {
        this.text = text;
        this.modern = modern;
    }

    public boolean read(String pattern) {
        DatePattern part = new DatePattern(pattern, modern);
        while (part.advance()) {
            if (!(part.letter == 0 ? take(part.literal) : readField(part))) {
                return false;
            }
        }
        hour += afternoon && hour < 12 ? 12 : 0;
        return true;
    }

    /** Reads what may follow the minutes in ISO 8601: seconds, and their fraction. */
    public void readIsoSeconds() {
        if (take(":") && read("ss") && take(".")) {
            int start = position;
            setFraction(number(1, 9), start);
        }
    }

    private boolean readField(DatePattern part) {
        while (!modern && text.startsWith(" ", position)) {
            position++;
        }
        if (part.letter == 'a') {
            afternoon = take("PM") || take("pm");
            return afternoon || take("AM") || take("am");
        }
        if (part.letter == 'E') {
            return name(false) > 0;
        }
        if ("zZXx".indexOf(part.letter) >= 0) {
            return readOffset();
        }
        int start = position;
        boolean fixedWidth = part.isFollowedByField() || (modern && part.count > 1);
        int value = part.isName() ? name(true) : number(modern ? part.count : 1, fixedWidth ? part.count : 9);
        if (value >= 0) {
            store(part, value, start);
        }
        return value >= 0;
    }

    private void store(DatePattern part, int value, int start) {
        switch (part.letter) {
            case 'y', 'u' -> year = part.count <= 2 && position - start == 2 ? withCentury(value) : value;
            case 'M', 'L' -> month = value;
            case 'd', 'D' -> day = value;
            case 'H', 'K' -> hour = value;
            case 'k' -> hour = value == 24 ? 0 : value;
            case 'h' -> hour = value == 12 ? 0 : value;
            case 'm' -> minute = value;
            case 's' -> second = value;
            case 'S' -> setFraction(value, modern ? start : position - 3);
            default -> part.unsupported();
        }
        hasDate |= part.letter == 'd' || part.letter == 'D';
        hasTime |= "HKkh".indexOf(part.letter) >= 0;
    }

    /** A classic pattern looks at most twenty years ahead. */
    private int withCentury(int shortYear) {
        boolean past = !modern && 2000 + shortYear > CivilTime.atMillis(Vm.currentTimeMillis()).year + 20;
        return shortYear + (past ? 1900 : 2000);
    }

    private void setFraction(int digits, int start) {
        nano = digits;
        for (int i = position - start; i < 9; i++) {
            nano *= 10;
        }
    }

    private boolean readOffset() {
        boolean named = take("Z") || take("UTC") || take("GMT");
        boolean negative = take("-");
        hasOffset = true;
        if (!negative && !take("+")) {
            return named;
        }
        int hours = number(1, 2);
        take(":");
        offsetSeconds = (hours * 60 + Math.max(number(2, 2), 0)) * (negative ? -60 : 60);
        return hours >= 0;
    }

    /** The number of the month or weekday whose long or short name stands here, or -1. */
    private int name(boolean ofMonth) {
        for (int i = 1; i <= (ofMonth ? 12 : 7); i++) {
            String name = ofMonth ? CivilTime.monthName(i) : CivilTime.dayName(i);
            if (text.regionMatches(!modern, position, name, 0, 3)) {
                position += text.regionMatches(!modern, position, name, 0, name.length()) ? name.length() : 3;
                return i;
            }
        }
        return -1;
    }

    /** Gives -1 if there are too few digits. */
    private int number(int minDigits, int maxDigits) {
        int end = position;
        while (end - position < maxDigits && end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        if (end - position < minDigits) {
            return -1;
        }
        int value = Integer.parseInt(text.substring(position, end));
        position = end;
        return value;
    }

    private boolean take(String expected) {
        boolean present = text.startsWith(expected, position);
        position += present ? expected.length() : 0;
        return present;
    }
}
