// The run method is not public.
public class OverrideWeakerAccess implements Runnable {
    void run() {}

    public static void main(String[] args) {}
}
