// A modifier is written twice.
public class RepeatedModifier {
    static static int count;

    public static void main(String[] args) {}
}
