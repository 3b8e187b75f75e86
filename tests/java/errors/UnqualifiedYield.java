// Since Java 14 a call of yield needs its class.
public class UnqualifiedYield {
    static class Polite extends Thread {
        public void run() {
            yield();
        }
    }

    public static void main(String[] args) {}
}
