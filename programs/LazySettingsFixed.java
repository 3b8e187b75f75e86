// LazySettings, mended: a volatile reference publishes the finished object.
// racevm run => clean
public class LazySettingsFixed {
    static volatile LazySettingsFixed instance;

    int port = 8080;

    static LazySettingsFixed get() {
        if (instance == null) {
            synchronized (LazySettingsFixed.class) {
                if (instance == null) {
                    instance = new LazySettingsFixed();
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
