// A logger calls the program's toString and reads its collections in sight of the detector.
// racevm run => race LoggedObject.count ArrayList
// no oracle: it needs SLF4J and Log4j
import java.util.*;
import org.apache.logging.log4j.LogManager;
import org.slf4j.LoggerFactory;

public class LoggedObject {
    int count;

    @Override
    public String toString() {
        return "count " + count;
    }

    public static void main(String[] args) {
        LoggedObject counter = new LoggedObject();
        List<Integer> cells = new ArrayList<>();
        new Thread(() -> {
            counter.count++;
            cells.add(1);
            LogManager.getLogger("app").info("written");
            LoggerFactory.getLogger("app").info("written");
        }).start();
        LogManager.getLogger("app").info("{}", cells);
        LoggerFactory.getLogger("app").info("{}", counter);
    }
}
