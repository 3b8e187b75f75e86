// A sealed interface gets a class that it does not permit, and one that stays open.
public class SealedViolated {
    sealed interface Message permits Ping {}

    static class Ping implements Message {}

    record Pong() implements Message {}

    public static void main(String[] args) {}
}
