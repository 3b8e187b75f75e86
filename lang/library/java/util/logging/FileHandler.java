package java.util.logging;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import racevm.Vm;

/** Writes records to one file. Java's default here is XML, which we lack, so the program must set a formatter. */
public class FileHandler extends StreamHandler {
    private final Formatter inPlaceOfXml = getFormatter();
    /** An empty file that keeps a second handler from taking the same name. */
    private final File claim;

    public FileHandler(String pattern) throws IOException {
        this(pattern, false);
    }

    public FileHandler(String pattern, boolean append) throws IOException {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException();
        }
        setLevel(Level.ALL);
        String name = claimName(pattern);
        claim = new File(name + ".lck");
        setOutputStream(new FileOutputStream(name, append));
    }

    private static String claimName(String pattern) throws IOException {
        for (int unique = 0; ; unique++) {
            String name = pattern.replace("%%", "\0").replace("%g", "0").replace("%u", "" + unique)
                    .replace("%t", System.getProperty("java.io.tmpdir")).replace("%h", System.getProperty("user.home"))
                    .replace('\0', '%') + (unique > 0 && !pattern.contains("%u") ? "." + unique : "");
            try {
                Files.createFile(Path.of(name + ".lck"));
                return name;
            } catch (FileAlreadyExistsException taken) {
                // Try the next number.
            }
        }
    }

    @Override
    public synchronized void publish(LogRecord record) {
        if (isLoggable(record) && getFormatter() == inPlaceOfXml) {
            Vm.unsupported("a FileHandler that writes XML, as it does until setFormatter is called");
        }
        super.publish(record);
        flush();
    }

    @Override
    public synchronized void close() {
        super.close();
        claim.delete();
    }
}
