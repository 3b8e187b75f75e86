public class Main {
    static int count;

    public static void main(String[] args) {
        new Thread(() -> count++).start();
        count++;
    }
}
