// A comparison stands where an assignment was meant.
public class NotAStatement {
    public static void main(String[] args) {
        int count = 0;
        count == 1;
    }
}
