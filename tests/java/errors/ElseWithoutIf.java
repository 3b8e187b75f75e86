// A semicolon after the condition ends the if.
public class ElseWithoutIf {
    public static void main(String[] args) {
        if (args.length > 0); {
            System.out.println("some");
        } else {
            System.out.println("none");
        }
    }
}
