// Two threads append to one StringBuilder.
// racevm run => race StringBuilder

public class SharedStringBuilder {
    public static void main(String[] args) throws Exception {
        StringBuilder text = new StringBuilder();
        new Thread(() -> text.append("a")).start(); // <- race
        text.append(1); // <- race
    }
}
