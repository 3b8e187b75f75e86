// A variable is assigned on one path only.
public class UninitialisedVariable {
    public static void main(String[] args) {
        int count;
        if (args.length > 0) count = 1;
        System.out.println(count);
    }
}
