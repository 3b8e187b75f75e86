// String's searching, cutting, comparing and converting, with their failures.
// racevm run => clean
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

public class StringMethods {
    public static void main(String[] args) throws Exception {
        String s = "Hello, World";
        show(s.length(), s.charAt(4), s.indexOf('o'), s.indexOf('o', 5), s.lastIndexOf('o'), s.indexOf("World"), s.indexOf("", 99));
        show(s.lastIndexOf("l", 3), s.lastIndexOf(""), s.contains("lo,"), s.startsWith("ell", 1), s.endsWith("d"), s.hashCode());
        show(s.substring(7), s.toUpperCase(), s.toLowerCase(Locale.ROOT), "straße".toUpperCase(), s.replace('l', 'L'));
        show(s.replace("l", ""), "ab".replace("", "-"), "aaa".replace("aa", "b"), s.concat("!"), "ab".repeat(3), "".repeat(5));
        show(" \t a b \n".trim(), "\u2003x\u2003".strip(), " x ".stripLeading(), " x ".stripTrailing(), " ".isBlank(), "".isEmpty());
        show("a".compareTo("B"), "a".compareToIgnoreCase("B"), "ab".compareTo("abcd"), "Ab".equalsIgnoreCase("aB"), s.equals(null));
        show(s.regionMatches(true, 7, "xWORLD", 1, 5), s.contentEquals(new StringBuilder(s)), s.toCharArray());
        show("a,b,,c,,".split(","), "a,b,,c,,".split(",", -1), "a,b,c".split(",", 2), "".split(",").length, ",".split(",").length);
        show(" a  b".split(" "), " a  b".split("\\s+"), "abc".split(""), "a.b".split("\\."), "a.b".split(".").length, "a::b".split("::"));
        show(String.join("-", "a", null, "c"), String.join("", List.of("x", "y")), String.valueOf(new char[] {'h', 'i'}, 1, 1));
        show(new String(s) == s, new String(s).intern() == s, s.substring(0) == s, s.trim() == s, "a\n b".indent(2), "  a\n b".indent(-1));
        show("aé€\uD83D\uDE00".getBytes(StandardCharsets.UTF_8), "é€".getBytes("ISO-8859-1"), "\uD83D\uDE00".codePointAt(0));
        show(new String("aé€\uD83D\uDE00".getBytes("UTF-8"), "UTF-8"), new String(new byte[] {65, -61}, StandardCharsets.UTF_8));
        show("" + 1 + -2L + 1.5f + 1e10 + 'c' + true + null + Long.MIN_VALUE + 0 + Integer.MAX_VALUE + s.repeat(5));
        String[] names = {"b", "A", "a", "C"};
        Arrays.sort(names, String.CASE_INSENSITIVE_ORDER);
        char[] letters = "-----".toCharArray();
        s.getChars(0, 2, letters, 1);
        show(names, letters);
        attempt(() -> s.charAt(12));
        attempt(() -> s.substring(5, 2));
        attempt(() -> s.substring(-1));
        attempt(() -> s.repeat(-1));
        attempt(() -> new String(letters, 3, 4));
        attempt(() -> s.getBytes("nonsense"));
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
