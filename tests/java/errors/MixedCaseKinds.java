// A switch mixes arrows and colons.
public class MixedCaseKinds {
    public static void main(String[] args) {
        switch (args.length) {
            case 0 -> System.out.println("none");
            default: System.out.println("some");
        }
    }
}
