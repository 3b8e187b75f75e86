// A library class lacks one of the constructors that the JDK has.
public class LackingOverload {
    @SuppressWarnings("deprecation")
    public static void main(String[] args) {
        System.out.println(new String(new byte[] {65}, 0));
    }
}
