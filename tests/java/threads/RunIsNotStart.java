// Calling run makes no thread, and joining a thread that never started returns.
// racevm run => clean; warns never-started
public class RunIsNotStart {
    public static void main(String[] args) throws InterruptedException {
        Thread thread = new Thread(() -> System.out.println(Thread.currentThread().getName()));
        thread.run();
        thread.join();
        System.out.println(thread.isAlive());
    }
}
