// A story with a crowd, two objects of one class, output, a library call and a sleep that proves nothing.
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class SleepyAudit {
    static class Account {
        volatile int balance;
    }

    public static void main(String[] args) throws InterruptedException {
        Account from = new Account(), to = new Account();
        Map<String, Boolean> done = new ConcurrentHashMap<>();
        from.balance = 5;
        to.balance = 7;
        for (int i = 0; i < 6; i++) new Thread(() -> {}, "idler" + i).start();
        new Thread(() -> done.put("transfer", true), "clerk").start();
        Thread.sleep(20);
        System.out.println("total " + (from.balance + to.balance));
        assert done.containsKey("transfer");
    }
}
