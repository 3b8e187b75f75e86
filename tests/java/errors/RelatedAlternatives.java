// One alternative of a multi-catch covers the other.
public class RelatedAlternatives {
    public static void main(String[] args) {
        try {
            Thread.sleep(1);
        } catch (InterruptedException | Exception e) {
        }
    }
}
