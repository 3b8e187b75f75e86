// Classes and methods of later JDKs.
// no oracle: JDK 17 lacks them.
import java.util.concurrent.StructuredTaskScope;

public class NewerThanJava17 {
    static final ScopedValue<String> USER = null;

    public static void main(String[] args) {
        StructuredTaskScope<String> scope;
        System.out.println(Character.isEmoji(65));
    }
}
