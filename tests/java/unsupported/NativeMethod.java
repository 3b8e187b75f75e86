// A program declares a native method.
public class NativeMethod {
    static native int coreCount();

    public static void main(String[] args) {}
}
