// Each missing semicolon is reported at the end of its own line.
public class MissingSemicolon {
    public static void main(String[] args) {
        int count = 1
        System.out.println(count)
    }
}
