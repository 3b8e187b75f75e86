// A timer's delay orders nothing.
// racevm run => race WriteAfterSchedule.data
import java.util.*;

public class WriteAfterSchedule {
    static int data;

    public static void main(String[] args) throws Exception {
        Timer timer = new Timer();
        timer.schedule(new TimerTask() {
            @Override
            public void run() {
                int seen = data; // <- race
                timer.cancel();
            }
        }, 20);
        data = 1; // <- race
    }
}
