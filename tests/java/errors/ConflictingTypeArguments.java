// A class inherits one generic interface with two different type arguments.
public class ConflictingTypeArguments {
    abstract static class Task implements Comparable<Task> {}

    abstract static class UrgentTask extends Task implements Comparable<UrgentTask> {}

    public static void main(String[] args) {}
}
