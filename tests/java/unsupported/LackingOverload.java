// A library class lacks one of the constructors that the JDK has.
import java.io.PrintStream;

public class LackingOverload {
    public static void main(String[] args) {
        try {
            new PrintStream("log.txt").println();
        } catch (Exception e) {
        }
    }
}
