// A method that is called has a class that we lack in its signature. The one that nobody calls is no error.
import java.io.File;
import java.net.URI;

public class LackingInSignature {
    static URI address() {
        return null;
    }

    static void unused(File file) {}

    public static void main(String[] args) {
        Runnable task = () -> System.out.println(address().getPath());
        task.run();
    }
}
