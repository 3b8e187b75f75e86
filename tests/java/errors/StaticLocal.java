// A local variable has a modifier other than final.
public class StaticLocal {
    public static void main(String[] args) {
        static int count = 0;
    }
}
