// A field is passed to the constructor of the superclass.
public class FieldBeforeSuper extends Thread {
    String label = "worker";

    FieldBeforeSuper() {
        super(label);
    }

    public static void main(String[] args) {}
}
