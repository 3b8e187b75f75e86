// A case of a switch expression yields nothing.
public class CaseWithoutValue {
    public static void main(String[] args) {
        int n = switch (args.length) {
            case 0 -> { System.out.println("none"); }
            default -> 1;
        };
    }
}
