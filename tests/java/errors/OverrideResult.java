// The run method returns a value.
public class OverrideResult extends Thread {
    public int run() {
        return 1;
    }

    public static void main(String[] args) {}
}
