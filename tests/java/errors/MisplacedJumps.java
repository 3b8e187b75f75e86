// Jumps have nowhere to go.
public class MisplacedJumps {
    public static void main(String[] args) {
        if (args.length == 0) break;
        if (args.length == 1) continue;
        while (args.length == 2) break outer;
    }
}
