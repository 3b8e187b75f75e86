// Recursion and great depth are folded.
// racevm run => race DeepStacks.data
public class DeepStacks {
    static int data;

    static void down(int depth) {
        if (depth == 0) {
            data = 1;
        } else {
            down(depth - 1);
        }
    }

    static void ping(int depth) {
        if (depth == 0) {
            data = 2;
        } else {
            pong(depth);
        }
    }

    static void pong(int depth) {
        ping(depth - 1);
    }

    public static void main(String[] args) {
        new Thread(() -> down(100)).start();
        pause(10);
        ping(100);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
