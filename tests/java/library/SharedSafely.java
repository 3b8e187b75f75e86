// Threads share strings, boxes, patterns, a Random, a logger and a StringBuffer without a race.
// racevm run => clean
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Date;
import java.util.Random;
import java.util.logging.Logger;
import java.util.regex.Pattern;

public class SharedSafely {
    public static void main(String[] args) throws Exception {
        Pattern pattern = Pattern.compile("(\\d+)");
        Random random = new Random();
        StringBuffer buffer = new StringBuffer();
        Logger logger = Logger.getLogger("shared");
        DateTimeFormatter format = DateTimeFormatter.ofPattern("HH:mm");
        Date date = new Date();
        Calendar calendar = Calendar.getInstance();
        PrintWriter writer = new PrintWriter(new StringWriter());
        String text = new StringBuilder("id ").append(7).toString();
        Runnable work = () -> {
            Integer box = random.nextInt(100) + text.hashCode() % 2;
            logger.info(String.format("%s %d %.1f %s", text, box, Math.random(), LocalTime.now().format(format)));
            writer.println(date + " " + calendar.get(Calendar.YEAR));
            buffer.append(pattern.matcher(text).replaceAll("$1").length());
        };
        Thread other = new Thread(work);
        other.start();
        work.run();
        other.join();
        System.out.println(buffer);
    }
}
