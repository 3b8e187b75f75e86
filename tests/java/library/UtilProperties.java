// Properties with defaults.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilProperties {
    public static void main(String[] args) {
        Properties base = new Properties();
        base.setProperty("threads", "4");
        base.setProperty("name", "pool");
        base.put("limit", 7);
        Properties own = new Properties(base);
        show(() -> own.setProperty("threads", "8") + " " + own + base);
        show(() -> own.getProperty("name") + own.get("name"));
        show(() -> own.getProperty("limit") + own.getProperty("colour", "none"));
        show(() -> own.stringPropertyNames());
        show(() -> Collections.list(own.propertyNames()));
        show(() -> base.remove("limit") + " " + base.size() + own.clone());
        own.list(System.out);
    }

    static void show(Supplier<Object> question) {
        try {
            System.out.println(question.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }
}
