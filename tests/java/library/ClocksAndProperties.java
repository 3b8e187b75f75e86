// racevm run => clean
import java.time.*;
import java.util.Properties;

public class ClocksAndProperties {
    public static void main(String[] args) throws InterruptedException {
        Clock fixed = Clock.fixed(Instant.ofEpochSecond(86_400), ZoneOffset.ofHours(2));
        Clock later = Clock.offset(fixed, Duration.ofMinutes(5));
        System.out.println(Instant.now(fixed) + " " + LocalTime.now(later) + " " + later.millis());
        System.out.println(LocalDate.now(fixed.withZone(ZoneOffset.ofHours(-1))) + " " + ZonedDateTime.now(fixed));
        long start = Clock.systemUTC().millis();
        Thread.sleep(20);
        System.out.println(Clock.systemDefaultZone().millis() > start);

        System.setProperty("early", "1");
        System.clearProperty("user.language");
        Properties properties = System.getProperties();
        properties.put("through.table", "2");
        System.setProperty("late", "3");
        System.out.println(properties.get("early") + System.getProperty("through.table") + properties.get("late"));
        System.out.println(properties.containsKey("user.language") + " " + properties.get("path.separator"));
    }
}
