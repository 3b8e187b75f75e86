// Members of JDK classes that the library lacks, imported one by one and on demand.
import static java.awt.Color.RED;
import static javax.swing.SwingUtilities.*;

public class LackingStaticImports {
    public static void main(String[] args) {
        invokeLater(() -> System.out.println("painted"));
        RED.darker();
    }
}
