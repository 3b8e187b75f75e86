// A primitive value is used as a lock, a receiver and an array.
public class NotAnObject {
    public static void main(String[] args) {
        int count = 0;
        synchronized (count) {}
        count.notify();
        count[0] = 1;
    }
}
