public class Main {
    public static synchronized void main(String[] args) throws InterruptedException {
        Main.class.wait();
    }
}
