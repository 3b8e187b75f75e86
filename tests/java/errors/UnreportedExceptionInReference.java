// A method that throws a checked exception is no Runnable.
public class UnreportedExceptionInReference {
    static void work() throws InterruptedException {}

    public static void main(String[] args) {
        new Thread(UnreportedExceptionInReference::work).start();
    }
}
