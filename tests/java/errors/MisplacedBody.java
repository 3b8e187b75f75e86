// Methods lack a body that they need, or have one that they must not.
public class MisplacedBody {
    void work();

    interface Task {
        void run() {}
    }

    public static void main(String[] args) {}
}
