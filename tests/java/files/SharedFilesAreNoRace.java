// Threads may share a path, a stream, a writer or a reader, as they may in Java, and may use one file apart.
// racevm run => clean
// racevm check --schedules 40 => clean
import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;

public class SharedFilesAreNoRace {
    static void inThreeThreads(Callable<?> work) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        for (Future<?> done : pool.invokeAll(Collections.nCopies(3, (Callable<Object>) work::call))) {
            done.get();
        }
        pool.shutdown();
    }

    public static void main(String[] args) throws Exception {
        Path log = Files.createTempFile("log", null);
        inThreeThreads(() -> Files.writeString(log, "apart\n", StandardOpenOption.APPEND));
        try (var stream = new FileOutputStream(log.toFile(), true);
                var writer = new PrintWriter(new FileWriter(log.toFile(), true))) {
            inThreeThreads(() -> {
                stream.write("stream\n".getBytes());
                writer.println("writer");
                return log.toFile().length();
            });
        }
        Queue<String> lines = new ConcurrentLinkedQueue<>();
        try (BufferedReader reader = Files.newBufferedReader(log)) {
            inThreeThreads(() -> {
                for (String line; (line = reader.readLine()) != null; ) {
                    lines.add(line);
                }
                return null;
            });
        }
        System.out.println(lines.stream().sorted().toList());
        Files.delete(log);
    }
}
