// A backslash in a string starts no escape.
public class IllegalEscape {
    public static void main(String[] args) {
        System.out.println("C:\data");
    }
}
