// A library class is used without its import. The uses of the variable raise no further error.
public class MissingImport {
    public static void main(String[] args) {
        ReentrantLock lock = null;
        lock.lock();
        int holds = lock.getHoldCount() + 1;
    }
}
