// An interface is extended, a class implemented, and a final class extended.
public class WrongSupertype {
    static class Producer extends Runnable {}

    static class Consumer implements Thread {}

    static class Name extends String {}

    public static void main(String[] args) {}
}
