// A comment never ends.
public class UnclosedComment {
    public static void main(String[] args) {
        /* the rest is lost
    }
}
