// Two classes extend each other.
public class CyclicInheritance {
    static class Hen extends Egg {}

    static class Egg extends Hen {}

    public static void main(String[] args) {}
}
