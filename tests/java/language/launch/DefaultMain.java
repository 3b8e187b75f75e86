// The class that the file is named after may inherit main from an interface.
// racevm run => clean
// oracle: 25
interface Program {
    default void main() {
        IO.println(getClass().getName());
    }
}

public class DefaultMain implements Program {}
