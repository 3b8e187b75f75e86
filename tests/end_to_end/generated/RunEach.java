import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/**
 * Compiles and runs many programs in one JVM. Takes a folder and the names of classes in it, and writes
 * NAME.out for each, unless javac itself fails on it, which it does for some deeply nested code.
 */
public class RunEach {
    private static final int REJECTED = 1;

    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        for (int i = 1; i < args.length; i++) {
            String source = folder.resolve(args[i] + ".java").toString();
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", "-nowarn", source);
            if (status == REJECTED) throw new IllegalArgumentException(errors.toString());
            if (status == 0) run(folder, args[i]);
        }
    }

    private static void run(Path folder, String name) throws Exception {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
        try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } catch (VerifyError e) {
            return;
        }
        // The programs catch and print what goes wrong when an inner class is loaded.
        if (!output.toString(StandardCharsets.UTF_8).contains("VerifyError")) {
            Files.write(folder.resolve(name + ".out"), output.toByteArray());
        }
    }
}
