// The main class's initialiser fails, so a hook that it has left behind finds the class unusable.
// racevm run => exception java.lang.ExceptionInInitializerError
public class HookOfFailedMainClass {
    static int field = 1;

    static class Hook extends Thread {
        @Override
        public void run() {
            try {
                System.out.println(field);
            } catch (NoClassDefFoundError error) {
                System.out.println(error.getMessage());
            }
        }
    }

    static {
        Runtime.getRuntime().addShutdownHook(new Hook());
        Integer.parseInt("none");
    }

    public static void main(String[] args) {}
}
