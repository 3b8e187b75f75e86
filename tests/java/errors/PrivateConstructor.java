// A singleton is constructed from outside.
public class PrivateConstructor {
    public static void main(String[] args) {
        new Registry();
    }
}

class Registry {
    private Registry() {}
}
