// A JDK class outside the library is used. The unused import beside it is no error.
import java.io.File;
import java.net.Socket;

public class LackingClass {
    public static void main(String[] args) {
        File file = new File("log.txt");
        file.delete();
    }
}
