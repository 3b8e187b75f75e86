// A constructor starts a thread before it sets a final field.
// racevm run => race EscapedThis.size
public class EscapedThis {
    final int size;

    EscapedThis(int size) {
        new Thread(this::show).start();
        pause(10);
        this.size = size;
    }

    void show() {
        System.out.println(size);
    }

    public static void main(String[] args) {
        new EscapedThis(3);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
