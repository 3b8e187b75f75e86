// A Runnable may not throw a checked exception.
public class UnreportedExceptionInLambda {
    public static void main(String[] args) {
        new Thread(() -> Thread.sleep(10)).start();
    }
}
