package racevm.files;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import racevm.Concat;

/** Turns a pattern such as {@code *.{txt,csv}} into a regular expression. */
public final class Glob {
    private final String glob;
    private final Concat regex = new Concat();
    private int at;

    private Glob(String glob) {
        this.glob = glob;
    }

    public static Pattern compile(String glob) {
        return Pattern.compile(new Glob(glob).translate());
    }

    private String translate() {
        boolean isInGroup = false;
        while (at < glob.length()) {
            char c = glob.charAt(at++);
            if (c == '{' && isInGroup) {
                throw fault("Cannot nest groups");
            } else if (c == '{' || (c == '}' && isInGroup)) {
                isInGroup = !isInGroup;
                regex.add(isInGroup ? "(?:" : ")");
            } else if (c == ',' && isInGroup) {
                regex.add('|');
            } else if (c == '*') {
                regex.add(take('*') ? ".*" : "[^/]*");
            } else if (c == '?') {
                regex.add("[^/]");
            } else if (c == '[') {
                addClass();
            } else {
                addLiteral(c == '\\' ? next("No character to escape") : c);
            }
        }
        if (isInGroup) {
            throw fault("Missing '}");
        }
        return regex.finish();
    }

    private void addClass() {
        regex.add(take('!') ? "[^/" : "[");
        for (char first = next("Missing ']"); first != ']'; first = next("Missing ']")) {
            if (first == '/') {
                throw fault("Explicit 'name separator' in class");
            }
            addLiteral(first);
            if (!glob.startsWith("-]", at) && take('-')) {
                char last = next("Missing ']");
                if (last < first) {
                    throw new PatternSyntaxException("Invalid range", glob, at - 3);
                }
                regex.add('-');
                addLiteral(last);
            }
        }
        regex.add(']');
    }

    private void addLiteral(char c) {
        regex.add("\\^$.|?*+()[]{}-&".indexOf(c) >= 0 ? "\\" : "").add(c);
    }

    private boolean take(char expected) {
        boolean isNext = at < glob.length() && glob.charAt(at) == expected;
        at += isNext ? 1 : 0;
        return isNext;
    }

    private char next(String ifNone) {
        if (at == glob.length()) {
            throw fault(ifNone);
        }
        return glob.charAt(at++);
    }

    private PatternSyntaxException fault(String description) {
        return new PatternSyntaxException(description, glob, at - 1);
    }
}
