// A case stands outside any switch.
public class CaseOutsideSwitch {
    public static void main(String[] args) {
        case 1: System.out.println();
    }
}
