// Printing, logging and drawing from one Random do not hide a race.
// racevm run => race PrintingOrdersNothing.value
import java.util.Random;
import java.util.logging.Logger;

public class PrintingOrdersNothing {
    public static void main(String[] args) throws Exception {
        Random random = new Random();
        Runnable chatter = () -> {
            System.out.println("line");
            Logger.getLogger("chatter").info("number " + random.nextInt(9));
        };
        new Thread(() -> {
            value = 1; // <- race
            chatter.run();
        }).start();
        Thread.sleep(100);
        chatter.run();
        value = 2; // <- race
    }

    static int value;
}
