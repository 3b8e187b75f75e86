// A program calls a native method.
public class NativeMethod {
    static native int coreCount();

    native void neverCalled();

    public static void main(String[] args) {
        System.out.println(coreCount());
    }
}
