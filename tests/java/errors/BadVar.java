// The type of a var cannot be inferred.
public class BadVar {
    public static void main(String[] args) {
        var unset;
        var nothing = null;
        var task = () -> {};
    }
}
