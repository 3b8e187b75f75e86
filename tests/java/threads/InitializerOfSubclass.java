// A superclass makes an instance of its subclass. Two threads that start at opposite ends hang in java,
// although the subclass has no static code of its own.
// racevm check => deadlock
// racevm check --strategy exhaustive => deadlock
public class InitializerOfSubclass {
    static class Shape {
        static final Shape DEFAULT = new Circle();
    }

    static class Circle extends Shape {}

    public static void main(String[] args) throws Exception {
        Thread other = new Thread(() -> new Circle());
        other.start();
        new Shape();
        other.join();
    }
}
