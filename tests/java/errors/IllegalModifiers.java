// Modifiers stand where they may not, or exclude each other.
public class IllegalModifiers {
    synchronized int count;
    final volatile boolean done = false;

    volatile void work() {}

    public static void main(String[] args) {}
}
