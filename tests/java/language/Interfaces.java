// Default, static and private methods of interfaces, and which of several is inherited.
// racevm run => clean
public class Interfaces {
    interface Named {
        String UNKNOWN = "unknown".toUpperCase();
        default String name() { return quoted(UNKNOWN); }
        private String quoted(String text) { return bracket() + text + ">"; }
        private static String bracket() { return "<"; }
        static Named plain() { return new Named() {}; }
    }

    interface Left extends Named { default String name() { return "left" + Named.super.name(); } }
    interface Right extends Named {}
    interface Other { default String name() { return "other"; } }
    interface Again extends Left { String name(); }
    static class Diamond implements Right, Left {}

    static class Both implements Left, Other {
        public String name() { return Left.super.name() + Other.super.name() + UNKNOWN; }
    }

    static class Base { public String name() { return "class"; } }
    static class ClassWins extends Base implements Left {}
    static abstract class Partial implements Again { String twice() { return name() + name(); } }

    public static void main(String[] args) {
        Again lambda = () -> "lambda";
        for (Named named : new Named[] {Named.plain(), new Diamond(), new Both(), new ClassWins(), lambda}) {
            System.out.println(named.name() + " " + named.equals(named) + " " + (named instanceof Right));
        }
        System.out.println(new Partial() { public String name() { return "x"; } }.twice());
    }
}
