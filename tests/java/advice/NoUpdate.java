// A line that reads one object's field and writes another's updates nothing.
// racevm check => race NoUpdate.level
// says: Hold the same lock at every access to `level`
// avoids: is lost
public class NoUpdate {
    int level;

    static void copy(NoUpdate from, NoUpdate to) {
        to.level = from.level;
    }

    public static void main(String[] args) {
        NoUpdate one = new NoUpdate(), other = new NoUpdate();
        new Thread(() -> copy(one, other)).start();
        copy(other, one);
    }
}
