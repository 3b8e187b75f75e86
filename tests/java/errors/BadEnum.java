// An enum's constructor uses a static field, and its constant leaves a method abstract.
public class BadEnum {
    enum Kind {
        READER;

        static int count;

        Kind() {
            count++;
        }

        abstract void work();
    }

    public static void main(String[] args) {}
}
