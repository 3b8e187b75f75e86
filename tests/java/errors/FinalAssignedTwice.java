// A final variable is assigned in a loop, and another in both try and catch.
public class FinalAssignedTwice {
    public static void main(String[] args) {
        final int last;
        for (String arg : args) last = arg.length();
        final int size;
        try {
            size = Integer.parseInt(args[0]);
        } catch (RuntimeException e) {
            size = 0;
        }
    }
}
