// A standard annotation is written in lower case.
public class MisspeltAnnotation {
    @override
    public String toString() { return ""; }

    public static void main(String[] args) {}
}
