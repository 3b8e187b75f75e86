// A semaphore names its method like one of Object's final ones.
public class OverrideFinal {
    public synchronized void wait() {}

    public static void main(String[] args) {}
}
