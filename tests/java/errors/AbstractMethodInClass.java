// A class that is not abstract has an abstract method.
public class AbstractMethodInClass {
    abstract void work();

    public static void main(String[] args) {}
}
