// Two threads initialise two classes that need each other.
// racevm run => deadlock
public class InitializerCycle {
    static class Hen {
        static int age;

        static {
            pause(10);
            age = Egg.age + 1;
        }
    }

    static class Egg {
        static int age;

        static {
            pause(10);
            age = Hen.age + 1;
        }
    }

    public static void main(String[] args) {
        new Thread(() -> System.out.println(Hen.age)).start();
        System.out.println(Egg.age);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
