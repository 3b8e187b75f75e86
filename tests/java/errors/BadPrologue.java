// What a constructor cannot do before `super(...)`.
// oracle: 25
public class BadPrologue {
    int count;
    int limit = 10;

    BadPrologue() {
        count++;
        limit = 5;
        reset();
        Runnable later = () -> count = 1;
        if (args() == 0) return;
        super();
    }

    BadPrologue(boolean flag) {
        if (flag) this();
    }

    void reset() {}

    static int args() {
        return 0;
    }

    public static void main(String[] args) {}
}
