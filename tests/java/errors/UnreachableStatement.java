// A statement follows an endless loop.
public class UnreachableStatement {
    public static void main(String[] args) {
        while (true) {
            Thread.yield();
        }
        System.out.println("done");
    }
}
