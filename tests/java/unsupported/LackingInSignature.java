// A method that is called has a class that we lack in its signature. The one that nobody calls is no error.
import java.io.File;
import java.math.BigInteger;

public class LackingInSignature {
    static BigInteger total() {
        return null;
    }

    static void unused(File file) {}

    public static void main(String[] args) {
        Runnable task = () -> System.out.println(total().negate());
        task.run();
    }
}
