// Strings are thrown, caught and closed.
public class NotThrowable {
    public static void main(String[] args) {
        try (String name = "file") {
            throw "failed";
        } catch (String message) {
        }
    }
}
