// A static method hides an instance method.
public class OverrideStatic {
    public static String toString() {
        return "";
    }

    public static void main(String[] args) {}
}
