// Each fault that the VM raises itself can end a thread.
// racevm run => exception java.lang.NullPointerException java.lang.ArrayIndexOutOfBoundsException java.lang.NegativeArraySizeException java.lang.ClassCastException java.lang.ArrayStoreException java.lang.StackOverflowError
public class RuntimeFaults {
    static int recurse(int depth) {
        return recurse(depth + 1) + 1;
    }

    public static void main(String[] args) {
        Object[] texts = new String[] {"text", null};
        new Thread(() -> texts[1].hashCode()).start();
        new Thread(() -> texts[2].hashCode()).start();
        new Thread(() -> System.out.println(new int[-texts.length].length)).start();
        new Thread(() -> ((Integer) texts[0]).intValue()).start();
        new Thread(() -> texts[0] = 1).start();
        new Thread(() -> recurse(0)).start();
    }
}
