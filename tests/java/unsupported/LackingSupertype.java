// The JDK's class implements an interface that the library's does not.
import java.time.ZoneOffset;

public class LackingSupertype {
    public static void main(String[] args) {
        Comparable<ZoneOffset> offset = ZoneOffset.UTC;
    }
}
