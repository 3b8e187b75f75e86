// Unicode escapes are read even in comments.
public class IllegalUnicodeEscape {
    public static void main(String[] args) {
        // saved in C:\users
    }
}
