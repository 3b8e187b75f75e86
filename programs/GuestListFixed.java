// GuestList, mended: a wrapper takes a lock around each call.
// racevm run => clean
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class GuestListFixed {
    static final List<String> guests = Collections.synchronizedList(new ArrayList<>());

    public static void main(String[] args) throws InterruptedException {
        Thread front = new Thread(() -> guests.add("Ada"), "front-door");
        Thread back = new Thread(() -> guests.add("Alan"), "back-door");
        front.start();
        back.start();
        front.join();
        back.join();
        System.out.println(guests.size() + " guests");
    }
}
