// What is built on a missing class gets no error of its own.
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;

public class NoErrorFollows extends JPanel implements Runnable {
    public void run() {
        repaint();
    }

    static void hosts(Stream<String> names, java.util.Map<String, Optional<URI>> known, java.net.URL base) {
        names.map(base.getHost()::concat).map(Optional::of).flatMap(Optional::stream).forEach(it -> it.trim());
        Stream.of(base).map(Optional::of).flatMap(Optional::stream).forEach(url -> url.getPort());
    }

    public static void main(String[] args) {
        new Thread(new NoErrorFollows()).start();
    }
}
