// A wider catch comes before a narrower one.
public class ExceptionAlreadyCaught {
    public static void main(String[] args) {
        try {
            Thread.sleep(10);
        } catch (Exception e) {
            return;
        } catch (InterruptedException e) {
            return;
        }
    }
}
