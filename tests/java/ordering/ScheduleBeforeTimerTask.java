// Scheduling a timer task is ordered before its run.
// racevm run => clean
import java.util.*;

public class ScheduleBeforeTimerTask {
    static int data;

    public static void main(String[] args) throws Exception {
        Timer timer = new Timer();
        data = 1;
        timer.schedule(new TimerTask() {
            @Override
            public void run() {
                assert data == 1;
                timer.cancel();
            }
        }, 20);
    }
}
