// A field, a method, a class and a local variable are each declared twice.
public class Duplicates {
    int count;
    long count;

    void work(int times) {}

    void work(int rounds) {}

    class Worker {}

    class Worker {}

    public static void main(String[] args) {
        int i = 0;
        for (int i = 0; i < 3; i++) {}
    }
}
