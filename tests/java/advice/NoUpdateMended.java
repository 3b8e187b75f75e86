// Both lines hold one lock.
// racevm check --strategy exhaustive => exhausted
public class NoUpdateMended {
    int level;

    static synchronized void copy(NoUpdateMended from, NoUpdateMended to) {
        to.level = from.level;
    }

    public static void main(String[] args) {
        NoUpdateMended one = new NoUpdateMended(), other = new NoUpdateMended();
        new Thread(() -> copy(one, other)).start();
        copy(other, one);
    }
}
