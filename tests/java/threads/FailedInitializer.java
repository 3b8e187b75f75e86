// A class whose initialiser threw stays unusable in every thread.
// racevm run => clean
public class FailedInitializer {
    static class Broken {
        static int value = Integer.parseInt("x");
    }

    static void use() {
        try {
            System.out.println(Broken.value);
        } catch (LinkageError e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }

    public static void main(String[] args) {
        use();
        new Thread(() -> use()).start();
    }
}
