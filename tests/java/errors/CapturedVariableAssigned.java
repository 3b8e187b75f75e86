// An anonymous class changes a local variable.
public class CapturedVariableAssigned {
    public static void main(String[] args) {
        int count = 0;
        new Thread() {
            public void run() {
                count++;
            }
        }.start();
    }
}
