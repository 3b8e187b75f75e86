// Text blocks lose their common indentation and keep their escapes.
// racevm run => clean
public class TextBlocks {
    public static void main(String[] args) {
        System.out.print("""
            first
              "second"

            joined \
            line\s
            tab\t\"""
          """.replace(' ', '.'));
        System.out.println("""
            no line end""" + "|" + """
            """.length());
    }
}
