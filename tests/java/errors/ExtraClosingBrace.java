// One closing brace too many.
public class ExtraClosingBrace {
    public static void main(String[] args) {}
}
}
