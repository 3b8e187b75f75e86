// An interface, an abstract class and an enum are instantiated.
public class NotInstantiable {
    abstract static class Shape {}

    enum Light { RED }

    public static void main(String[] args) {
        new Runnable();
        new Shape();
        new Light();
    }
}
