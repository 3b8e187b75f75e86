// Nothing in a try throws what its catch names.
public class ExceptionNeverThrown {
    public static void main(String[] args) {
        try {
            Thread.yield();
        } catch (InterruptedException e) {
            return;
        }
    }
}
