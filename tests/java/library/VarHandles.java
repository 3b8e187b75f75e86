// racevm run => clean
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

public class VarHandles {
    static class Node {
        int payload;
    }

    volatile int count;
    volatile long total;
    volatile boolean taken;
    volatile Node top;
    int guarded;

    static VarHandle find(String name, Class<?> type) throws ReflectiveOperationException {
        return MethodHandles.lookup().findVarHandle(VarHandles.class, name, type);
    }

    public static void main(String[] args) throws Exception {
        VarHandle count = find("count", int.class), total = find("total", long.class);
        VarHandle taken = find("taken", boolean.class), top = find("top", Node.class);
        VarHandles shared = new VarHandles();
        Runnable work = () -> {
            for (int i = 0; i < 200; i++) {
                count.getAndAdd(shared, -1);
                total.getAndAdd(shared, 1L << 33);
                while (!taken.compareAndSet(shared, false, true)) {}
                shared.guarded++;
                taken.setRelease(shared, false);
            }
        };
        Thread other = new Thread(() -> {
            Node node = new Node();
            node.payload = 5;
            top.compareAndSet(shared, null, node);
            work.run();
        });
        other.start();
        work.run();
        while (shared.top == null) {}
        System.out.println(((Node) top.getAcquire(shared)).payload);
        other.join();
        System.out.println(shared.count + " " + shared.total + " " + shared.guarded);
        System.out.println((int) count.compareAndExchange(shared, -400, 1000) + " " + count.getAndSet(shared, 2));
        System.out.println(count.compareAndSet(shared, 1000, 3) + " " + total.compareAndSet(shared, 0, 1));
        try {
            find("count", long.class);
        } catch (NoSuchFieldException e) {
            System.out.println("no such long");
        }
    }
}
