// The run method declares a checked exception.
public class OverrideThrows implements Runnable {
    @Override
    public void run() throws InterruptedException {
        Thread.sleep(1);
    }

    public static void main(String[] args) {}
}
