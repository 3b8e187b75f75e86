// Double-checked locking: the first check reads the reference without the lock.
// racevm run => race LazySettings.instance
public class LazySettings {
    static LazySettings instance;

    int port = 8080;

    static LazySettings get() {
        if (instance == null) {
            synchronized (LazySettings.class) {
                if (instance == null) {
                    instance = new LazySettings();
                }
            }
        }
        return instance;
    }

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> get(), "alice").start();
        Thread.sleep(10);
        new Thread(() -> System.out.println("port " + get().port), "bob").start();
    }
}
