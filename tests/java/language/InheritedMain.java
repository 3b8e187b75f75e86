// racevm run => clean
class Launcher {
    static {
        System.out.println("launcher");
    }

    public static void main(String... args) {
        System.out.println("main");
    }
}

public class InheritedMain extends Launcher {
    static {
        System.out.println("heir");
    }
}
