package java.util.regex;

import java.util.function.IntPredicate;
import racevm.Untracked;

/** The state of one search, and once that has succeeded, its result. */
@Untracked
final class Match implements MatchResult {
    static final int ANYWHERE = -1;

    final String text;
    final char[] chars;
    final int from;
    final int to;

    /** The start and the end of each group, or -1. */
    final int[] bounds;
    /** Where each open group has started. */
    final int[] opened;
    /** For each loop, the rounds that it has begun, and where the last one began. */
    final int[] rounds;
    final int[] roundStarts;

    /** Where the chain that is being matched has to end, and where it did. */
    int requiredEnd = ANYWHERE;
    int reachedEnd;

    Match(String text, int from, int to, int groups, int loops) {
        this.text = text;
        this.from = from;
        this.to = to;
        chars = LibraryAccess.chars(text);
        bounds = new int[2 * groups];
        opened = new int[groups];
        rounds = new int[loops];
        roundStarts = new int[loops];
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = -1;
        }
    }

    /** The position after the character at {@code at}, or -1 unless that is in {@code set}. */
    int step(IntPredicate set, int at) {
        if (at >= to) {
            return -1;
        }
        int c = chars[at] < Character.MIN_HIGH_SURROGATE ? chars[at] : text.codePointAt(at);
        return !set.test(c) ? -1 : c > Character.MAX_VALUE ? at + 2 : at + 1;
    }

    /** Matches a chain that stands apart from the rest of the pattern. */
    boolean matchesApart(Node chain, int at, int end) {
        int outerEnd = requiredEnd;
        requiredEnd = end;
        boolean matched = chain.match(this, at);
        requiredEnd = outerEnd;
        return matched;
    }

    /** Where the search for the next match starts. It moves on after an empty one. */
    int nextStart() {
        return bounds[0] == bounds[1] ? bounds[1] + 1 : bounds[1];
    }

    @Override
    public int start() {
        return bounds[0];
    }

    @Override
    public int start(int group) {
        return bounds[2 * existing(group)];
    }

    @Override
    public int end() {
        return bounds[1];
    }

    @Override
    public int end(int group) {
        return bounds[2 * existing(group) + 1];
    }

    @Override
    public String group() {
        return group(0);
    }

    @Override
    public String group(int group) {
        return start(group) < 0 ? null : text.substring(start(group), end(group));
    }

    @Override
    public int groupCount() {
        return opened.length - 1;
    }

    private int existing(int group) {
        if (group < 0 || group >= opened.length) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return group;
    }
}
