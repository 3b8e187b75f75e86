// The call of the superclass constructor is not the first statement.
public class LateSuperCall extends Thread {
    LateSuperCall(int id) {
        String name = "worker " + id;
        super(name);
    }

    public static void main(String[] args) {}
}
