// Scanner and StringTokenizer.
// racevm run => clean
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;
import java.util.StringTokenizer;
import java.util.concurrent.Callable;

public class Scanning {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(new ByteArrayInputStream("12 -3.5 word\r\n1,234 true 99999999999\n\nrest of line\nx".getBytes()));
        show(in.hasNextInt(), in.nextInt(), in.hasNextInt(), in.nextDouble(), in.next(), in.nextLine(), in.nextInt(), in.nextBoolean());
        attempt(() -> in.nextInt());
        show(in.nextLong());
        attempt(() -> in.nextInt());
        show(in.nextLine(), in.hasNextLine(), in.hasNext("[a-z]"), in.nextLine(), in.hasNext(), in.hasNextLine());
        attempt(() -> in.next());
        attempt(() -> in.nextLine());
        attempt(() -> in.nextInt());
        in.close();
        attempt(() -> in.hasNext());
        for (String delimiter : new String[] {",", "\\s*,\\s*", "", "\\A"}) {
            List<String> tokens = new ArrayList<>();
            new Scanner(new StringReader("a, b,,c,")).useDelimiter(delimiter).forEachRemaining(tokens::add);
            show(tokens);
        }
        show(new Scanner("ff").nextInt(16), new Scanner("1,5").hasNextDouble(), new Scanner("1,5").useLocale(Locale.GERMANY).nextDouble());
        show(new Scanner("id=42;").findInLine("\\d+"), new Scanner("--a").skip("-+").next());
        StringTokenizer words = new StringTokenizer(" a b\tc;d ");
        show(words.countTokens(), words.nextToken(), words.nextElement(), words.nextToken(";"), new StringTokenizer("a,,b", ",", true).countTokens());
        attempt(() -> new StringTokenizer(" ").nextToken());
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
