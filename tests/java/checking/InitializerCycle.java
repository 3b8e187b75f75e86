// Two classes whose initialisers use each other deadlock if two threads start at either end.
// racevm check => deadlock
// racevm check --strategy exhaustive => deadlock
public class InitializerCycle {
    static class Left {
        static int value = Right.value + 1;
    }

    static class Right {
        static int value = Left.value + 1;
    }

    public static void main(String[] args) {
        new Thread(() -> System.out.println(Left.value)).start();
        System.out.println(Right.value);
    }
}
