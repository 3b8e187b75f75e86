// Switches have a wrong selector, a repeated label and a label that is no constant.
public class BadSwitch {
    public static void main(String[] args) {
        switch (System.nanoTime()) {}
        int two = 2;
        switch (args.length) {
            case 1:
            case 1:
            case two:
        }
    }
}
