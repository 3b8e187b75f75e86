// A switch names a constant that the library's enum lacks.
import java.time.temporal.ChronoUnit;

public class LackingEnumConstant {
    public static void main(String[] args) {
        switch (ChronoUnit.SECONDS) {
            case ERAS -> System.out.println("long");
            default -> System.out.println("short");
        }
    }
}
