// racevm run => clean
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.List;

public class UnreachedUnsupported {
    interface Sink {
        void accept(String line) throws IOException;
    }

    static class SocketSink implements Sink {
        @Override
        public void accept(String line) throws IOException {
            try (Socket socket = new Socket()) {
                socket.getOutputStream().write(line.getBytes());
            }
        }
    }

    static URI address(String text) {
        return URI.create(text);
    }

    static native int coreCount();

    static void save(Socket socket) {}

    static void otherDemo() {
        System.out.println(address("log.txt").getPath() + coreCount());
        save(null);
        new Thread() {
            @Override
            public void run() {
                List.of(1).spliterator().forEachRemaining(System.out::println);
            }
        }.start();
    }

    public static void main(String[] args) throws IOException {
        Sink sink = System.out::println;
        sink.accept("only this runs");
    }
}
