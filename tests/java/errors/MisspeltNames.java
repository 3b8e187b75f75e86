// A variable, a method, a field and a class are misspelt, and each gets a suggestion.
public class MisspeltNames {
    static int counter;

    public static void main(String[] args) {
        countr++;
        System.out.printIn(args.lenght);
        Thred worker;
        system.exit(0);
    }
}
