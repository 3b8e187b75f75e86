// racevm run => clean
public class OwnBuilderInThread extends Thread {
    @Override
    public void run() {
        System.out.println(new Builder().build());
        SecurityManager manager = System.getSecurityManager();
        System.out.println((manager != null ? manager.getThreadGroup() : getThreadGroup()).getName());
    }

    public static void main(String[] args) {
        new OwnBuilderInThread().start();
    }
}

class Builder {
    String build() {
        return "the program's own";
    }
}
