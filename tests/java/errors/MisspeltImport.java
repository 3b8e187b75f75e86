// An import names a class that the JDK does not have.
import java.util.ArrayLst;

public class MisspeltImport {
    public static void main(String[] args) {}
}
