// printStackTrace holds the stream while it asks for the message.
// racevm check --strategy exhaustive => deadlock
public class StackTraceHoldsTheStream {
    static final Object lock = new Object();

    public static void main(String[] args) {
        Exception failure = new Exception() {
            @Override
            public String getMessage() {
                synchronized (lock) {
                    return "guarded";
                }
            }
        };
        new Thread(failure::printStackTrace).start();
        synchronized (lock) {
            System.err.println("working");
        }
    }
}
