// Two threads add to one ArrayList, which has no lock of its own.
// racevm run => race ArrayList
import java.util.ArrayList;
import java.util.List;

public class GuestList {
    static final List<String> guests = new ArrayList<>();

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
