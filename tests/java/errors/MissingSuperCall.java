// The superclass has no constructor without parameters.
public class MissingSuperCall {
    static class Person {
        Person(String name) {}
    }

    static class Barber extends Person {
        Barber() {}
    }

    public static void main(String[] args) {}
}
