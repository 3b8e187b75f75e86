// An interface with two abstract methods is declared functional.
public class NotFunctional {
    @FunctionalInterface
    interface Lock {
        void lock();
        void unlock();
    }

    public static void main(String[] args) {}
}
