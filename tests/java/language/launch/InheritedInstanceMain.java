// An inherited `main` with parameters is preferred to a declared one without.
// racevm run => clean
// oracle: 25
public class InheritedInstanceMain extends Launcher {
    static {
        IO.println("initialised");
    }

    InheritedInstanceMain() {
        IO.println("constructed");
    }

    static void main() {
        IO.println("without parameters");
    }
}

abstract class Launcher {
    protected void main(String... args) {
        IO.println("on " + getClass().getName());
    }
}
