// StringBuilder and StringBuffer.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.Callable;

public class StringBuilders {
    public static void main(String[] args) throws Exception {
        StringBuilder text = new StringBuilder("x");
        text.append(1).append(2L).append(1.5).append(2.5f).append('c').append(true).append((String) null).append(new char[] {'y'});
        show(text, text.length(), text.capacity(), text.indexOf("c"), text.lastIndexOf("u"), text.charAt(1), text.substring(3, 6));
        show(text.insert(0, "ab").insert(2, 7).delete(4, 8).deleteCharAt(0).replace(1, 3, "---").append("abcdef", 1, 3).toString());
        text.setCharAt(0, 'Z');
        text.setLength(5);
        show(text.reverse().appendCodePoint(0x1f600).reverse(), text.compareTo(new StringBuilder("a")) > 0, text.isEmpty());
        StringBuffer buffer = new StringBuffer().append("abc").append(12).insert(1, 'x').reverse();
        show(buffer.delete(4, 99), buffer.length(), buffer.indexOf("c"), buffer.substring(1));
        attempt(() -> text.charAt(99));
        attempt(() -> text.deleteCharAt(-1));
        attempt(() -> text.insert(99, "x"));
        attempt(() -> text.delete(3, 2));
        attempt(() -> text.substring(2, 99));
        attempt(() -> text.append("abc", 2, 9));
        attempt(() -> new StringBuilder(-1));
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
