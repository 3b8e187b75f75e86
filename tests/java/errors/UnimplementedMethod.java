// A class and an anonymous class leave an abstract method out.
public class UnimplementedMethod {
    static class Worker implements Runnable {
        public void Run() {}
    }

    public static void main(String[] args) {
        new Comparable<String>() {};
    }
}
