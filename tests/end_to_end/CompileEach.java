import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Compiles many unrelated programs in one JVM, each into a folder of its own under the one given.
 * The other arguments are options for javac.
 * Reads a path from each line of input, and answers with a line: "ok FOLDER", or the first error.
 */
public class CompileEach {
    private static final Pattern PACKAGE = Pattern.compile("^package (.+);", Pattern.MULTILINE);

    private final List<String> options = new ArrayList<>(List.of("-nowarn"));
    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files =
            compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

    public static void main(String[] args) throws IOException {
        CompileEach driver = new CompileEach();
        driver.options.addAll(List.of(args).subList(1, args.length));
        BufferedReader paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String path = paths.readLine(); path != null; path = paths.readLine()) {
            Path classes = Files.createTempDirectory(Path.of(args[0]), "classes");
            System.out.println(driver.compile(Path.of(path), classes));
        }
    }

    private String compile(Path source, Path classes) throws IOException {
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
        files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of(packageRoot(source)));
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        compiler.getTask(null, files, diagnostics, options, null, files.getJavaFileObjects(source)).call();
        for (Diagnostic<?> diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                String message = diagnostic.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
                return "line " + diagnostic.getLineNumber() + ": " + message;
            }
        }
        return "ok " + classes;
    }

    private static Path packageRoot(Path source) throws IOException {
        // Some tests are not UTF-8, and this encoding accepts any bytes.
        Matcher declaration = PACKAGE.matcher(Files.readString(source, StandardCharsets.ISO_8859_1));
        int depth = declaration.find() ? declaration.group(1).split("\\.").length : 0;
        return source.resolveSibling("../".repeat(depth) + ".").normalize();
    }
}
