// A record has a field, a hidden accessor and a constructor that does not delegate.
public class BadRecord {
    record Ticket(int number) {
        boolean used;

        Ticket() {}

        int number() {
            return number;
        }
    }

    public static void main(String[] args) {}
}
