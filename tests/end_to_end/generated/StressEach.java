import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import javax.tools.ToolProvider;

/**
 * Runs programs made from Searched.java many times each, with fresh static fields. Takes a folder, the
 * number of rounds and the names of classes, and writes NAME.out with a line for each way that it ended.
 */
public class StressEach {
    private static final long PATIENCE_MILLIS = 10_000;

    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        for (int i = 2; i < args.length; i++) {
            String name = args[i], source = folder.resolve(name + ".java").toString();
            if (ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-nowarn", source) != 0) {
                System.exit(1);
            }
            Set<String> endings = new ConcurrentSkipListSet<>();
            Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> endings.add(describe(thrown)));
            for (int round = 0; round < Integer.parseInt(args[1]) && !endings.contains("a hang"); round++) {
                Thread main = new Thread(() -> endings.add(run(folder, name)));
                main.start();
                main.join(PATIENCE_MILLIS);
                if (main.isAlive()) endings.add("a hang");
            }
            Files.write(folder.resolve(name + ".out"), endings);
        }
        System.exit(0);
    }

    private static String run(Path folder, String name) {
        try {
            ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
            var main = loader.loadClass(name).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
            return "no outcome";
        } catch (InvocationTargetException thrown) {
            return describe(thrown.getCause());
        } catch (Exception other) {
            return other.toString();
        }
    }

    private static String describe(Throwable thrown) {
        return thrown instanceof AssertionError ? thrown.getMessage() : thrown.toString();
    }
}
