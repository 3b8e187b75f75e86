package java.util.regex;

import java.util.function.IntPredicate;
import racevm.Untracked;

/** A step in a chain that matches by backtracking. A node succeeds only if the rest of its chain does. */
@Untracked
class Node {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    Node next;

    /** The plain node matches the empty text. */
    boolean match(Match match, int at) {
        return next.match(match, at);
    }

    /** Joins {@code tail} to the end of this chain. */
    final Node then(Node tail) {
        Node last = this;
        while (last.next != null) {
            last = last.next;
        }
        last.next = tail;
        return this;
    }

    static final class Accept extends Node {
        @Override
        boolean match(Match match, int at) {
            match.reachedEnd = at;
            return match.requiredEnd == Match.ANYWHERE || match.requiredEnd == at;
        }
    }

    /** Characters of one set. This common repetition needs no recursion. */
    static final class Run extends Node {
        final IntPredicate set;
        private final int min;
        private final int max;
        private final boolean lazy;

        Run(IntPredicate set, int min, int max, boolean lazy) {
            this.set = set;
            this.min = min;
            this.max = max;
            this.lazy = lazy;
        }

        boolean isSingle() {
            return min == 1 && max == 1 && next == null;
        }

        @Override
        boolean match(Match match, int start) {
            int at = start;
            int count = 0;
            for (; count < max; count++) {
                if (lazy && count >= min && next.match(match, at)) {
                    return true;
                }
                int after = match.step(set, at);
                if (after < 0) {
                    break;
                }
                at = after;
            }
            if (lazy) {
                return count == max && next.match(match, at);
            }
            for (; count >= min; count--) {
                if (next.match(match, at)) {
                    return true;
                }
                at -= at - 2 >= start && Character.isSurrogatePair(match.chars[at - 2], match.chars[at - 1]) ? 2 : 1;
            }
            return false;
        }
    }

    static final class Either extends Node {
        private final Node first;
        private final Node second;

        Either(Node first, Node second) {
            next = new Node();
            this.first = first.then(next);
            this.second = second.then(next);
        }

        @Override
        boolean match(Match match, int at) {
            return first.match(match, at) || second.match(match, at);
        }
    }

    /** Repeats any chain. */
    static final class Loop extends Node {
        private final Node body;
        private final int id;
        private final int min;
        private final int max;
        private final boolean lazy;

        Loop(Node body, int id, int min, int max, boolean lazy) {
            this.body = body.then(new LoopEnd(this));
            this.id = id;
            this.min = min;
            this.max = max;
            this.lazy = lazy;
        }

        @Override
        boolean match(Match match, int at) {
            return goOn(match, at, 0);
        }

        boolean goOn(Match match, int at, int done) {
            if (done < min) {
                return round(match, at, done);
            }
            if (lazy) {
                return next.match(match, at) || (done < max && round(match, at, done));
            }
            return (done < max && round(match, at, done)) || next.match(match, at);
        }

        private boolean round(Match match, int at, int done) {
            int outerRounds = match.rounds[id];
            int outerStart = match.roundStarts[id];
            match.rounds[id] = done + 1;
            match.roundStarts[id] = at;
            boolean matched = body.match(match, at);
            match.rounds[id] = outerRounds;
            match.roundStarts[id] = outerStart;
            return matched;
        }
    }

    private static final class LoopEnd extends Node {
        private final Loop loop;

        LoopEnd(Loop loop) {
            this.loop = loop;
        }

        /** An empty round is the last, or the loop would never end. */
        @Override
        boolean match(Match match, int at) {
            boolean empty = match.roundStarts[loop.id] == at;
            return empty ? loop.next.match(match, at) : loop.goOn(match, at, match.rounds[loop.id]);
        }
    }

    static final class Open extends Node {
        private final int group;

        Open(int group) {
            this.group = group;
        }

        @Override
        boolean match(Match match, int at) {
            int earlier = match.opened[group];
            match.opened[group] = at;
            boolean matched = next.match(match, at);
            match.opened[group] = earlier;
            return matched;
        }
    }

    static final class Close extends Node {
        private final int group;

        Close(int group) {
            this.group = group;
        }

        @Override
        boolean match(Match match, int at) {
            int[] bounds = match.bounds;
            int earlierStart = bounds[2 * group];
            int earlierEnd = bounds[2 * group + 1];
            bounds[2 * group] = match.opened[group];
            bounds[2 * group + 1] = at;
            if (next.match(match, at)) {
                return true;
            }
            bounds[2 * group] = earlierStart;
            bounds[2 * group + 1] = earlierEnd;
            return false;
        }
    }

    static final class BackReference extends Node {
        private final int group;
        private final boolean ignoreCase;

        BackReference(int group, boolean ignoreCase) {
            this.group = group;
            this.ignoreCase = ignoreCase;
        }

        @Override
        boolean match(Match match, int at) {
            String earlier = group > match.groupCount() ? null : match.group(group);
            return earlier != null && at + earlier.length() <= match.to
                    && match.text.regionMatches(ignoreCase, at, earlier, 0, earlier.length())
                    && next.match(match, at + earlier.length());
        }
    }

    /** Matches its body once and never goes back into it. */
    static final class Atomic extends Node {
        private final Node body;

        Atomic(Node body) {
            this.body = body.then(new Accept());
        }

        @Override
        boolean match(Match match, int at) {
            return match.matchesApart(body, at, Match.ANYWHERE) && next.match(match, match.reachedEnd);
        }
    }

    static final class Look extends Node {
        private final Node body;
        private final boolean behind;
        private final boolean wanted;

        Look(Node body, boolean behind, boolean wanted) {
            this.body = body.then(new Accept());
            this.behind = behind;
            this.wanted = wanted;
        }

        @Override
        boolean match(Match match, int at) {
            boolean found = !behind && match.matchesApart(body, at, Match.ANYWHERE);
            for (int start = at; behind && !found && start >= match.from; start--) {
                found = match.matchesApart(body, start, at);
            }
            return found == wanted && next.match(match, at);
        }
    }

    /** A condition on a position, named by the letter of its escape, or by ^ and $ for lines. */
    static final class Anchor extends Node {
        private final char kind;
        private final IntPredicate lineEnds;

        Anchor(char kind, IntPredicate lineEnds) {
            this.kind = kind;
            this.lineEnds = lineEnds;
        }

        @Override
        boolean match(Match match, int at) {
            boolean holds = switch (kind) {
                case 'A' -> at == match.from;
                case 'z' -> at == match.to;
                case 'Z' -> at + lineBreakLength(match, at) == match.to;
                case '$' -> at == match.to || lineBreakLength(match, at) > 0;
                case '^' -> at < match.to
                        && (at == match.from || (lineEnds.test(match.chars[at - 1]) && !splitsBreak(match, at)));
                default -> (isWord(match, at - 1) != isWord(match, at)) == (kind == 'b');
            };
            return holds && next.match(match, at);
        }

        private int lineBreakLength(Match match, int at) {
            if (match.step(lineEnds, at) < 0 || splitsBreak(match, at)) {
                return 0;
            }
            return splitsBreak(match, at + 1) ? 2 : 1;
        }

        private boolean splitsBreak(Match match, int at) {
            return lineEnds.test('\r') && match.text.startsWith("\r\n", at - 1);
        }

        private static boolean isWord(Match match, int at) {
            return at >= match.from && at < match.to
                    && (match.chars[at] == '_' || Character.isLetterOrDigit(match.chars[at]));
        }
    }
}
