// A field is initialised from one that is declared below it.
public class ForwardReference {
    static int[] slots = new int[size];
    static int size = 4;

    public static void main(String[] args) {}
}
