// A method marked as an override is misspelt.
public class OverridesNothing {
    @Override
    public String tostring() {
        return "";
    }

    public static void main(String[] args) {}
}
