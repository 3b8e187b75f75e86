// An abstract method is called through super.
public class AbstractSuperCall {
    abstract static class Task {
        abstract void work();
    }

    static class Chore extends Task {
        void work() {
            super.work();
        }
    }

    public static void main(String[] args) {}
}
