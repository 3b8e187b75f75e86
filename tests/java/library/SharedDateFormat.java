// Two threads format with one SimpleDateFormat.
// racevm run => race SimpleDateFormat
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Date;

public class SharedDateFormat {
    public static void main(String[] args) throws Exception {
        DateFormat format = new SimpleDateFormat("HH:mm");
        new Thread(() -> format.format(new Date())).start(); // <- race
        format.format(new Date()); // <- race
    }
}
