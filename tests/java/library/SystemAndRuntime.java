// System properties, redirected output and shutdown hooks.
// racevm run => clean
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Scanner;
import java.util.concurrent.Callable;

public class SystemAndRuntime {
    public static void main(String[] args) throws Exception {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        show(System.getProperty("line.separator").length(), System.getProperty("absent", "fallback"), System.getenv("NO_SUCH_VARIABLE"));
        show(System.setProperty("count", "12"), Integer.getInteger("count"), System.clearProperty("count"), Integer.getInteger("count", 3));
        attempt(() -> System.getProperty(""));
        PrintStream console = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured));
        System.out.printf("%d%n", 1).append('x').println(new char[] {'y'});
        System.setOut(console);
        show(captured, captured.size());
        System.setIn(new ByteArrayInputStream("7\n".getBytes()));
        show(new Scanner(System.in).nextInt(), Runtime.getRuntime().availableProcessors() > 0);
        System.out.write('!');
        System.out.println();
        System.exit(0);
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
