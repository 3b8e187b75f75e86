// An instance `main` in a class that cannot be created without arguments.
// no oracle: only the launcher rejects it
public class MainWithoutObject {
    MainWithoutObject(int size) {}

    void main() {}
}
