// A method overrides one that only the JDK's library would call.
import java.util.Hashtable;

public class LackingOverridden extends Hashtable<String, String> {
    @Override
    protected void rehash() {}

    public static void main(String[] args) {
        new LackingOverridden().put("key", "value");
    }
}
