package java.util.regex;

import java.util.function.IntPredicate;
import racevm.Concat;
import racevm.Untracked;
import racevm.Vm;

/** Turns a regular expression into a chain of nodes, by recursive descent. */
@Untracked
final class Parser {
    /** The letters of embedded flags, each at the index of its bit. LITERAL has none. */
    private static final String FLAG_LETTERS = "dixm\0su";

    String[] groupNames = new String[1];
    int loopCount;

    private final String regex;
    private int at;
    private int flags;

    Parser(String regex, int flags) {
        this.regex = regex.contains("\\Q") ? withoutQuotes(regex) : regex;
        this.flags = flags;
    }

    static int indexOf(String[] names, String name) {
        int index = names.length - 1;
        while (index >= 0 && !name.equals(names[index])) {
            index--;
        }
        return index;
    }

    /** Replaces each quoted stretch by its characters, escaped one by one. */
    private static String withoutQuotes(String regex) {
        Concat plain = new Concat();
        boolean quoted = false;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            if (regex.startsWith(quoted ? "\\E" : "\\Q", i)) {
                quoted = !quoted;
                i++;
            } else if (quoted) {
                plain.add(c <= '~' && !Character.isLetterOrDigit(c) ? "\\" : "").add(c);
            } else if (c == '\\' && i + 1 < regex.length()) {
                plain.add(c).add(regex.charAt(++i));
            } else {
                plain.add(c);
            }
        }
        return plain.finish();
    }

    Node parse() {
        Node body = alternatives();
        if (at < regex.length()) {
            throw error("Unmatched closing ')'", at - 1);
        }
        return capture(0, body).then(new Node.Accept());
    }

    private Node alternatives() {
        Node first = sequence();
        return take("|") ? new Node.Either(first, alternatives()) : first;
    }

    private Node sequence() {
        Node first = null;
        Node last = null;
        for (skipComments(); at < regex.length() && peek() != '|' && peek() != ')'; skipComments()) {
            Node item = quantified(atom());
            if (first == null) {
                first = item;
            } else {
                last.then(item);
            }
            last = item;
        }
        return first == null ? new Node() : first;
    }

    private Node atom() {
        int c = nextCodePoint();
        return switch (c) {
            case '(' -> group();
            case '[' -> one(charClass());
            case '.' -> one(CharSets.not(isOn(Pattern.DOTALL) ? CharSets.ranges("") : CharSets.lineEnds(flags)));
            case '^' -> anchor(isOn(Pattern.MULTILINE) ? '^' : 'A');
            case '$' -> anchor(isOn(Pattern.MULTILINE) ? '$' : 'Z');
            case '\\' -> escape();
            case '*', '+', '?' -> throw error("Dangling meta character '" + (char) c + "'", at - 1);
            case '{' -> throw error("Illegal repetition", at);
            default -> literal(c);
        };
    }

    private Node quantified(Node atom) {
        skipComments();
        if (take("*")) {
            return repeated(atom, 0, Node.UNBOUNDED);
        }
        if (take("+")) {
            return repeated(atom, 1, Node.UNBOUNDED);
        }
        if (take("?")) {
            return repeated(atom, 0, 1);
        }
        return take("{") ? counted(atom) : atom;
    }

    private Node counted(Node atom) {
        if (!Character.isDigit(peek())) {
            throw error("Illegal repetition", at);
        }
        int min = number(10, 9);
        int max = !take(",") ? min : Character.isDigit(peek()) ? number(10, 9) : Node.UNBOUNDED;
        expect("}", "Unclosed counted closure");
        if (max < min) {
            throw error("Illegal repetition range", at - 1);
        }
        return repeated(atom, min, max);
    }

    private Node repeated(Node atom, int min, int max) {
        boolean lazy = take("?");
        Node repetition;
        if (atom instanceof Node.Run && ((Node.Run) atom).isSingle()) {
            repetition = new Node.Run(((Node.Run) atom).set, min, max, lazy);
        } else {
            repetition = new Node.Loop(atom, loopCount++, min, max, lazy);
        }
        return !lazy && take("+") ? new Node.Atomic(repetition) : repetition;
    }

    // Groups

    private Node group() {
        if (!take("?")) {
            return capturingGroup(null);
        }
        if (take(">")) {
            return new Node.Atomic(groupBody(flags));
        }
        boolean behind = take("<");
        if (peek() == '=' || peek() == '!') {
            boolean wanted = regex.charAt(at++) == '=';
            return new Node.Look(groupBody(flags), behind, wanted);
        }
        if (behind) {
            return capturingGroup(until(">", "named capturing group is missing trailing '>'"));
        }
        int outerFlags = flags;
        flags |= flagLetters();
        flags &= take("-") ? ~flagLetters() : -1;
        if (take(")")) {
            return new Node();
        }
        expect(":", "Unknown inline modifier");
        return groupBody(outerFlags);
    }

    private int flagLetters() {
        int bits = 0;
        for (; peek() != 0 && FLAG_LETTERS.indexOf(peek()) >= 0; at++) {
            bits |= 1 << FLAG_LETTERS.indexOf(peek());
        }
        if (peek() == 'U') {
            Vm.unsupported("the flag (?U) in a regular expression");
        }
        return bits;
    }

    private Node capturingGroup(String name) {
        if (name != null && indexOf(groupNames, name) >= 0) {
            throw error("Named capturing group <" + name + "> is already defined", at - 1);
        }
        int number = groupNames.length;
        String[] names = new String[number + 1];
        Vm.arraycopy(groupNames, 0, names, 0, number);
        names[number] = name;
        groupNames = names;
        return capture(number, groupBody(flags));
    }

    private Node groupBody(int outerFlags) {
        Node body = alternatives();
        expect(")", "Unclosed group");
        flags = outerFlags;
        return body;
    }

    private static Node capture(int group, Node body) {
        return new Node.Open(group).then(body).then(new Node.Close(group));
    }

    // Escapes

    private Node escape() {
        char letter = peek();
        if (letter >= '1' && letter <= '9') {
            boolean twoDigits = groupNames.length > 10 * (letter - '0');
            return new Node.BackReference(number(10, twoDigits ? 2 : 1), isOn(Pattern.CASE_INSENSITIVE));
        }
        if (take("k<")) {
            String name = until(">", "named capturing group is missing trailing '>'");
            if (indexOf(groupNames, name) < 0) {
                throw error("named capturing group <" + name + "> does not exist", at - 1);
            }
            return new Node.BackReference(indexOf(groupNames, name), isOn(Pattern.CASE_INSENSITIVE));
        }
        if (take("R")) {
            return new Node.Either(literal('\r').then(literal('\n')), one(CharSets.escaped('v')));
        }
        if ("AzZbB".indexOf(letter) >= 0) {
            return anchor(regex.charAt(at++));
        }
        IntPredicate set = escapedSet();
        return set == null ? literal(escapedCharacter()) : one(set);
    }

    /** Reads what follows a backslash if it names a set, and otherwise returns null. */
    private IntPredicate escapedSet() {
        char letter = peek();
        if (take("p") || take("P")) {
            String name = take("{") ? until("}", "Unclosed character family") : Character.toString(nextCodePoint());
            return letter == 'p' ? CharSets.property(name) : CharSets.not(CharSets.property(name));
        }
        IntPredicate set = CharSets.escaped(letter);
        at += set == null ? 0 : 1;
        return set;
    }

    private int escapedCharacter() {
        int c = nextCodePoint();
        int control = "tnrfae".indexOf(c);
        if (control >= 0) {
            return "\t\n\r\f\7\33".charAt(control);
        }
        if ("GXN".indexOf(c) >= 0) {
            Vm.unsupported("the escape \\" + (char) c + " in a regular expression");
        }
        return switch (c) {
            case '0' -> number(8, peek() <= '3' ? 3 : 2);
            case 'c' -> nextCodePoint() ^ 64;
            case 'u' -> number(16, 4);
            case 'x' -> take("{")
                    ? Integer.parseInt(until("}", "Unclosed hexadecimal escape sequence"), 16) : number(16, 2);
            default -> {
                if (c <= 'z' && Character.isLetterOrDigit(c)) {
                    throw error("Illegal/unsupported escape sequence", at - 1);
                }
                yield c;
            }
        };
    }

    // Character classes

    private IntPredicate charClass() {
        boolean negated = take("^");
        IntPredicate required = null;
        IntPredicate members = null;
        while ((members == null && required == null) || !take("]")) {
            if (at == regex.length()) {
                throw error("Unclosed character class", at - 1);
            }
            if (take("&&")) {
                required = CharSets.intersection(required, members);
                members = null;
            } else {
                members = CharSets.union(members, take("[") ? charClass() : classMember());
            }
            skipComments();
        }
        IntPredicate set = CharSets.intersection(required, members);
        return negated ? CharSets.not(set) : set;
    }

    private IntPredicate classMember() {
        boolean escaped = take("\\");
        IntPredicate set = escaped ? escapedSet() : null;
        if (set != null) {
            return set;
        }
        int first = escaped ? escapedCharacter() : nextCodePoint();
        int last = first;
        if (!regex.startsWith("-]", at) && !regex.startsWith("-[", at) && at + 1 < regex.length() && take("-")) {
            last = take("\\") ? escapedCharacter() : nextCodePoint();
        }
        if (last < first) {
            throw error("Illegal character range", at - 1);
        }
        return CharSets.range(first, last, flags);
    }

    // Small parts

    private Node literal(int c) {
        return one(CharSets.range(c, c, flags));
    }

    private static Node one(IntPredicate set) {
        return new Node.Run(set, 1, 1, false);
    }

    private Node anchor(char kind) {
        return new Node.Anchor(kind, CharSets.lineEnds(flags));
    }

    private boolean isOn(int flag) {
        return (flags & flag) != 0;
    }

    private void skipComments() {
        boolean inComment = false;
        while (isOn(Pattern.COMMENTS) && at < regex.length()
                && (inComment || peek() == '#' || Character.isWhitespace(peek()))) {
            inComment = peek() == '#' || (inComment && peek() != '\n');
            at++;
        }
    }

    private char peek() {
        return at < regex.length() ? regex.charAt(at) : 0;
    }

    private int nextCodePoint() {
        if (at == regex.length()) {
            throw error("Unexpected internal error", at);
        }
        int c = regex.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    private boolean take(String text) {
        boolean present = regex.startsWith(text, at);
        at += present ? text.length() : 0;
        return present;
    }

    private void expect(String text, String complaint) {
        if (!take(text)) {
            throw error(complaint, at);
        }
    }

    private String until(String closing, String complaint) {
        int start = at;
        at = regex.indexOf(closing, start) + 1;
        if (at == 0) {
            throw error(complaint, regex.length());
        }
        return regex.substring(start, at - 1);
    }

    private int number(int radix, int maxDigits) {
        int start = at;
        while (at - start < maxDigits && Character.digit(peek(), radix) >= 0) {
            at++;
        }
        if (at == start) {
            throw error(radix == 8 ? "Illegal octal escape sequence" : "Illegal hexadecimal escape sequence", at);
        }
        return Integer.parseInt(regex.substring(start, at), radix);
    }

    private PatternSyntaxException error(String description, int index) {
        return new PatternSyntaxException(description, regex, index);
    }
}
