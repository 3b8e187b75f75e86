// The classes that read or write a file's text in some format.
// racevm run => clean
import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.logging.*;

public class TextFormats {
    static Path folder;

    static void properties() throws IOException {
        Path file = Files.writeString(folder.resolve("app.properties"), """
                # a comment \\
                threads = 4
                  ! another
                name:a b\\t\\u0041\\q\\\\
                list one, \\
                     # two
                key\\ with\\=signs == value\s
                bare

                last=cut\\""");
        Properties settings = new Properties();
        try (InputStream in = new FileInputStream(file.toFile())) {
            settings.load(in);
        }
        System.out.println(new TreeMap<>(settings));

        settings.setProperty(" caf\u00e9#", " \u20ac: 1\n");
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, "two\nlines\n!and more");
        }
        List<String> lines = Files.readAllLines(file);
        System.out.println(lines.subList(0, 3));
        lines.stream().skip(4).sorted().forEach(System.out::println);
        Properties again = new Properties();
        again.load(Files.newBufferedReader(file));
        System.out.println(again.equals(settings));
        try {
            again.load(new StringReader("bad=\\u12"));
        } catch (IllegalArgumentException refused) {
            System.out.println(refused.getMessage());
        }
    }

    static void numberedLines() throws IOException {
        File file = Files.writeString(folder.resolve("lines"), "one\r\n\rthree\nfour").toFile();
        try (LineNumberReader in = new LineNumberReader(new FileReader(file))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                System.out.println(in.getLineNumber() + " " + line);
            }
        }
        try (LineNumberReader in = new LineNumberReader(new FileReader(file))) {
            in.skip(Long.MAX_VALUE);
            System.out.println(in.getLineNumber());
        }
        try (LineNumberReader in = new LineNumberReader(new FileReader(file))) {
            System.out.println(in.read(new char[7]) + " " + in.getLineNumber() + " " + in.readLine());
        }
    }

    static void bigNumbers() throws IOException {
        Path file = Files.writeString(folder.resolve("numbers"), "-123456789012345678901 1.50 NaN ff and the rest");
        try (Scanner in = new Scanner(file)) {
            System.out.println(in.nextBigInteger() + " " + in.hasNextBigInteger() + " " + in.nextBigDecimal());
            System.out.println(in.hasNextBigDecimal() + " " + in.nextDouble() + " " + in.hasNextLong(16));
            System.out.println(in.tokens().toList());
        }
    }

    static void log() throws IOException {
        Logger logger = Logger.getLogger("shop");
        logger.setUseParentHandlers(false);
        for (int i = 0; i < 2; i++) {
            Handler handler = new FileHandler(folder + "/shop%g.log", true);
            handler.setFormatter(new java.util.logging.Formatter() {
                public String format(LogRecord record) {
                    return record.getLevel() + " " + formatMessage(record) + "\n";
                }
            });
            logger.addHandler(handler);
        }
        logger.info("opened");
        logger.fine("not shown");
        System.out.print(Files.readString(folder.resolve("shop0.log.1")));
        for (Handler handler : logger.getHandlers()) {
            handler.close();
        }
        System.out.println(new TreeSet<>(List.of(folder.toFile().list((in, name) -> name.startsWith("shop")))));
    }

    public static void main(String[] args) throws IOException {
        folder = Files.createTempDirectory("formats");
        properties();
        numberedLines();
        bigNumbers();
        log();
        for (File file : folder.toFile().listFiles()) {
            file.delete();
        }
        Files.delete(folder);
    }
}
