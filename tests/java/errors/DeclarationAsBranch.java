// A declaration is the whole body of an if.
public class DeclarationAsBranch {
    public static void main(String[] args) {
        if (args.length > 0) int count = 1;
    }
}
