package java.util.regex;

import java.io.Serializable;
import java.util.function.Predicate;
import racevm.Splitter;
import racevm.Untracked;

/** A compiled regular expression. It never changes, so threads may share it. */
@Untracked
public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 1;
    public static final int CASE_INSENSITIVE = 2;
    public static final int COMMENTS = 4;
    public static final int MULTILINE = 8;
    public static final int LITERAL = 16;
    public static final int DOTALL = 32;
    public static final int UNICODE_CASE = 64;

    private final String regex;
    private final int flags;
    private final Node root;
    private final int loopCount;
    /** By group number, with null for a group without a name. */
    private final String[] groupNames;

    private Pattern(String regex, int flags) {
        this.regex = regex;
        this.flags = flags;
        Parser parser = new Parser((flags & LITERAL) != 0 ? quote(regex) : regex, flags);
        root = parser.parse();
        loopCount = parser.loopCount;
        groupNames = parser.groupNames;
    }

    public static Pattern compile(String regex) {
        return new Pattern(regex, 0);
    }

    public static Pattern compile(String regex, int flags) {
        return new Pattern(regex, flags);
    }

    public static boolean matches(String regex, CharSequence input) {
        String text = input.toString();
        return compile(regex).matchAt(text, 0, text.length(), true) != null;
    }

    public static String quote(String text) {
        return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
    }

    public Matcher matcher(CharSequence input) {
        return new Matcher(this, input);
    }

    public String[] split(CharSequence input) {
        return split(input, 0);
    }

    public String[] split(CharSequence input, int limit) {
        return split(input.toString(), limit, false);
    }

    public String[] splitWithDelimiters(CharSequence input, int limit) {
        return split(input.toString(), limit, true);
    }

    private String[] split(String text, int limit, boolean keepsSeparators) {
        Splitter splitter = new Splitter(text, limit, keepsSeparators);
        Match match = find(text, 0, text.length(), 0);
        for (; match != null && splitter.wantsMore(); match = find(text, 0, text.length(), match.nextStart())) {
            splitter.cut(match.start(), match.end());
        }
        return splitter.finish();
    }

    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }

    public String pattern() {
        return regex;
    }

    public int flags() {
        return flags;
    }

    @Override
    public String toString() {
        return regex;
    }

    int groupCount() {
        return groupNames.length - 1;
    }

    int groupNumber(String name) {
        return Parser.indexOf(groupNames, name);
    }

    /** The first match within a region that starts at or after {@code first}, or null. */
    Match find(String text, int from, int to, int first) {
        Match match = new Match(text, from, to, groupNames.length, loopCount);
        for (int at = first; at <= to; at++) {
            if (root.match(match, at)) {
                return match;
            }
        }
        return null;
    }

    /** The match at the start of a region, or null. */
    Match matchAt(String text, int from, int to, boolean whole) {
        Match match = new Match(text, from, to, groupNames.length, loopCount);
        match.requiredEnd = whole ? to : Match.ANYWHERE;
        return root.match(match, from) ? match : null;
    }
}
