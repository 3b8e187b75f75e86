// A reserved word is used as a name.
public class KeywordAsName {
    public static void main(String[] args) {
        int goto = 1;
    }
}
