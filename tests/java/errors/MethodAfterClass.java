// A method stands after the end of its class.
public class MethodAfterClass {
    public static void main(String[] args) {}
}

void work() {}
