// A class is imported from a package that is nowhere.
import shop.staff.Barber;

public class MissingPackage {
    public static void main(String[] args) {
        Barber barber = new Barber();
    }
}
