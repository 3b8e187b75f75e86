// Classes and methods of later JDKs.
// no oracle: JDK 17 lacks them.
import java.lang.foreign.Arena;

public class NewerThanJava17 {
    static final StableValue<String> USER = null;

    public static void main(String[] args) {
        Arena arena;
        System.out.println(Character.isEmoji(65));
    }
}
