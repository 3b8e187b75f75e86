public class Main {
    static int count;

    static synchronized void add() {
        count++;
    }

    public static void main(String[] args) {
        new Thread(Main::add).start();
        add();
    }
}
