// Pattern and Matcher.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class RegularExpressions {
    public static void main(String[] args) throws Exception {
        String[][] cases = {
            {"a*b+c?", "aabbc bc x"}, {"(\\w+)@(\\w+)\\.com", "x ann@mail.com"}, {"<.+?>", "<a><b>"}, {"(a|ab)(c|bcd)*", "abcd"},
            {"\\d{2,3}", "1 12 1234"}, {"[^a-c&&[a-z]]+", "abxyzA"}, {"[]a-]+", "a-]b"}, {"(?i)héllo", "HéLLO HÉLLO"}, {"(a*)*", "aab"},
            {"(?m)^\\w+$", "ab\r\ncd\n"}, {"\\w$", "ab\n"}, {"\\bis\\b", "this is"}, {"(\\w)\\1", "aabcc"}, {"(?<=\\$)\\d+(?!%)", "$12 $3%"},
            {"a++a", "aaa"}, {"(?:ab){2}|(x)?y", "ababy"}, {"\\Q.*\\E+", "a.**"}, {"\\p{Lu}\\p{Alpha}\\P{L}", "Ab1"}, {"(?s)a.b", "a\nb"},
            {"(?x) a b # note", "ab"}, {"\\x41\\u0042\\t", "AB\t"}, {"((a)|b)+?c", "abc"}, {"\\R", "a\r\n"}, {"(?>a|ab)c", "abc ac"},
        };
        for (String[] pair : cases) {
            Matcher matcher = Pattern.compile(pair[0]).matcher(pair[1]);
            System.out.print(pair[0] + " " + matcher.matches() + " " + matcher.lookingAt());
            for (matcher.reset(); matcher.find(); ) {
                for (int group = 0; group <= matcher.groupCount(); group++) {
                    System.out.print(" " + matcher.start(group) + ":" + matcher.end(group));
                }
            }
            System.out.println();
        }
        show("a1b22".replaceAll("(\\d+)", "<$1>"), "abc".replaceAll("", "-"), "aa".replaceFirst("a", "\\$"), "x=1".replaceAll("(?<k>\\w)=", "${k}:"));
        show(Pattern.compile("\\d").matcher("a1b2").replaceAll(match -> match.group() + match.start()), "aBcD".split("(?=[A-Z])"));
        show(Pattern.compile("a.", Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher("A.").matches(), "1, 2 ,3".split("\\s*,\\s*"));
        for (String regex : new String[] {"(a", "a)", "[a", "*a", "a{2,1}", "a{x", "\\y", "[b-a]"}) {
            attempt(() -> Pattern.compile(regex));
        }
        attempt(() -> Pattern.compile("a").matcher("b").group());
        attempt(() -> Pattern.compile("a").matcher("b").start());
        attempt(() -> "a".replaceAll("a", "$2"));
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception failure) {
            System.out.println(failure);
        }
    }
}
