package java.util.regex;

import java.util.function.Function;
import racevm.Concat;

/** Walks through the matches of a pattern in a text. It is for one thread. */
public final class Matcher implements MatchResult {
    private Pattern pattern;
    private CharSequence input;
    private String text;
    private int from;
    private int to;
    private int searchStart;
    private int appended;
    /** Null unless the last search succeeded. */
    private Match match;

    Matcher(Pattern pattern, CharSequence input) {
        this.pattern = pattern;
        reset(input);
    }

    public Pattern pattern() {
        return pattern;
    }

    public Matcher usePattern(Pattern pattern) {
        if (pattern == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        this.pattern = pattern;
        match = null;
        return this;
    }

    public Matcher reset() {
        return reset(input);
    }

    public Matcher reset(CharSequence input) {
        this.input = input;
        text = input.toString();
        return region(0, text.length());
    }

    public Matcher region(int start, int end) {
        if (start < 0 || start > text.length()) {
            throw new IndexOutOfBoundsException("start");
        }
        if (end < start || end > text.length()) {
            throw new IndexOutOfBoundsException(end < 0 || end > text.length() ? "end" : "start > end");
        }
        from = start;
        to = end;
        searchStart = start;
        appended = 0;
        match = null;
        return this;
    }

    public int regionStart() {
        return from;
    }

    public int regionEnd() {
        return to;
    }

    // Searching

    public boolean matches() {
        return keep(pattern.matchAt(text, from, to, true));
    }

    public boolean lookingAt() {
        return keep(pattern.matchAt(text, from, to, false));
    }

    public boolean find() {
        return keep(pattern.find(text, from, to, searchStart));
    }

    public boolean find(int start) {
        if (start < 0 || start > input.length()) {
            throw new IndexOutOfBoundsException("Illegal start index");
        }
        reset();
        searchStart = start;
        return find();
    }

    private boolean keep(Match result) {
        match = result;
        if (result != null) {
            searchStart = result.nextStart();
        }
        return result != null;
    }

    // The last match

    public MatchResult toMatchResult() {
        return found();
    }

    @Override
    public int start() {
        return available().start();
    }

    @Override
    public int start(int group) {
        return available().start(group);
    }

    public int start(String name) {
        return found().start(numberOf(name));
    }

    @Override
    public int end() {
        return available().end();
    }

    @Override
    public int end(int group) {
        return available().end(group);
    }

    public int end(String name) {
        return found().end(numberOf(name));
    }

    @Override
    public String group() {
        return found().group(0);
    }

    @Override
    public String group(int group) {
        return found().group(group);
    }

    public String group(String name) {
        return found().group(numberOf(name));
    }

    @Override
    public int groupCount() {
        return pattern.groupCount();
    }

    private Match found() {
        return matchOrElse("No match found");
    }

    private Match available() {
        return matchOrElse("No match available");
    }

    private Match matchOrElse(String complaint) {
        if (match == null) {
            throw new IllegalStateException(complaint);
        }
        return match;
    }

    private int numberOf(String name) {
        int number = pattern.groupNumber(name);
        if (number < 0) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return number;
    }

    // Replacing

    public static String quoteReplacement(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    public String replaceAll(String replacement) {
        return replace(result -> replacement, true);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        return replace(replacer, true);
    }

    public String replaceFirst(String replacement) {
        return replace(result -> replacement, false);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        return replace(replacer, false);
    }

    public Matcher appendReplacement(StringBuilder out, String replacement) {
        out.append(replacedUpToMatch(replacement));
        return this;
    }

    public Matcher appendReplacement(StringBuffer out, String replacement) {
        out.append(replacedUpToMatch(replacement));
        return this;
    }

    public StringBuilder appendTail(StringBuilder out) {
        return out.append(text.substring(appended));
    }

    public StringBuffer appendTail(StringBuffer out) {
        return out.append(text.substring(appended));
    }

    private String replace(Function<MatchResult, String> replacer, boolean all) {
        reset();
        Concat out = new Concat();
        for (boolean more = find(); more; more = all && find()) {
            out.add(replacedUpToMatch(replacer.apply(match)));
        }
        return out.add(text.substring(appended)).finish();
    }

    private String replacedUpToMatch(String replacement) {
        Concat out = new Concat().add(text.substring(appended, start()));
        int at = 0;
        while (at < replacement.length()) {
            char c = replacement.charAt(at++);
            if (c == '$') {
                at = addReference(out, replacement, at);
            } else if (c != '\\') {
                out.add(c);
            } else if (at < replacement.length()) {
                out.add(replacement.charAt(at++));
            } else {
                throw new IllegalArgumentException("character to be escaped is missing");
            }
        }
        appended = end();
        return out.finish();
    }

    /** Adds the group that is named after a dollar sign, and returns where its name ends. */
    private int addReference(Concat out, String replacement, int start) {
        if (start == replacement.length()) {
            throw new IllegalArgumentException("Illegal group reference: group index is missing");
        }
        int end = start + 1;
        int number = digitAt(replacement, start);
        if (replacement.charAt(start) == '{') {
            end = replacement.indexOf('}', start) + 1;
            if (end == 0) {
                throw new IllegalArgumentException("named capturing group is missing trailing '}'");
            }
            number = pattern.groupNumber(replacement.substring(start + 1, end - 1));
            if (number < 0) {
                throw new IllegalArgumentException("No group with name " + replacement.substring(start, end));
            }
        } else if (number < 0) {
            throw new IllegalArgumentException("Illegal group reference");
        } else {
            while (digitAt(replacement, end) >= 0 && 10 * number + digitAt(replacement, end) <= groupCount()) {
                number = 10 * number + digitAt(replacement, end++);
            }
        }
        out.add(group(number) == null ? "" : group(number));
        return end;
    }

    private static int digitAt(String text, int index) {
        return index < text.length() ? Character.digit(text.charAt(index), 10) : -1;
    }
}
