// A final field races if `this` leaves the constructor before the field is set.
// racevm run => race FinalFieldRacy.data
public class FinalFieldRacy {
    final int data;

    FinalFieldRacy() {
        new Thread(() -> show()).start();
        data = 1; // <- race
    }

    void show() {
        System.out.println(data); // <- race
    }

    public static void main(String[] args) {
        new FinalFieldRacy();
    }
}
