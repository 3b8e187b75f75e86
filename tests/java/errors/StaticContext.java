// A static method uses an instance field, an instance method, this and an inner class.
public class StaticContext {
    int count;

    void work() {}

    class Worker {}

    public static void main(String[] args) {
        count++;
        work();
        synchronized (this) {}
        new Worker();
    }
}
