// A no-break space was pasted from a web page.
public class NoBreakSpace {
    public static void main(String[] args) {
        int count = 0;
    }
}
