// Readers, writers and their buffers.
// racevm run => clean
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.Callable;

public class ReadersAndWriters {
    public static void main(String[] args) throws Exception {
        byte[] bytes = ("é".repeat(700) + "\r\ntwo\rthree\n\nlast").getBytes(StandardCharsets.UTF_8);
        BufferedReader reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8));
        show(reader.read(), reader.readLine().equals("é".repeat(699)), reader.ready(), reader.skip(1));
        show(reader.readLine(), reader.readLine(), reader.readLine(), reader.readLine(), reader.readLine(), reader.read());
        reader.close();
        attempt(() -> reader.readLine());
        PrintWriter late = new PrintWriter(System.out);
        late.println("flushed later");
        new PrintWriter(System.out, true).printf("%s%n", "flushed at once");
        late.flush();
        StringWriter text = new StringWriter();
        try (BufferedWriter writer = new BufferedWriter(text)) {
            writer.append("a").append('b').write("xyz", 1, 2);
            writer.newLine();
            show(text);
        }
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        PrintWriter encoded = new PrintWriter(new OutputStreamWriter(new BufferedOutputStream(sink), "UTF-8"));
        encoded.print("€" + 1.5);
        encoded.close();
        encoded.print("lost");
        show(text, sink.toByteArray(), encoded.checkError(), new BufferedInputStream(new ByteArrayInputStream(bytes)).readAllBytes().length);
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
