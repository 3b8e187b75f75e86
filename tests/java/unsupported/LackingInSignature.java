// A method that is called has a class that we lack in its signature. The one that nobody calls is no error.
import java.net.Socket;
import java.net.URI;

public class LackingInSignature {
    static URI address() {
        return null;
    }

    static void unused(Socket socket) {}

    public static void main(String[] args) {
        Runnable task = () -> System.out.println(address().getPath());
        task.run();
    }
}
