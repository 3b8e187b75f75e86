// A JDK class outside the library is used. The unused import beside it is no error.
import java.net.Proxy;
import java.net.Socket;

public class LackingClass {
    public static void main(String[] args) {
        Socket socket = new Socket();
        socket.isBound();
    }
}
