// A class extends one that we lack. What it inherits from there raises no further error.
import javax.swing.JFrame;

public class LackingSuperclass extends JFrame {
    LackingSuperclass() {
        super("Philosophers");
        setVisible(true);
    }

    public static void main(String[] args) {}
}
