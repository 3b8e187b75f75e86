// A pattern variable's scope ends with its case, so the next one may use the name again.
// racevm run => clean
public class BindingsInCases {
    public static void main(String[] args) {
        Object value = "first";
        switch (args.length) {
            case 0:
                if (!(value instanceof String text)) {
                    break;
                }
                System.out.println(text);
            case 1:
                String text = "second";
                System.out.println(text);
        }
    }
}
