// A checked exception is neither caught nor declared.
public class UnreportedException {
    public static void main(String[] args) {
        Thread.sleep(10);
    }
}
