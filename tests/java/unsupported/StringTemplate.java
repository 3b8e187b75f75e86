// no oracle: only Java 21 and 22 have string templates.
public class StringTemplate {
    public static void main(String[] args) {
        System.out.println(STR."\{args.length} arguments");
    }
}
