// A monitor that an exception leaves is released like any other.
// racevm run => clean
public class ExitByExceptionClean {
    static int data;

    static synchronized void writeAndThrow() {
        data = 1;
        throw new IllegalStateException();
    }

    static synchronized int read() {
        return data;
    }

    public static void main(String[] args) {
        new Thread(() -> {
            try {
                writeAndThrow();
            } catch (IllegalStateException expected) {
            }
        }).start();
        while (read() == 0) {
            pause(1);
        }
        System.out.println(data);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
