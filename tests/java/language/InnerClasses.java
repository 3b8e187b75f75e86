// Inner classes reach their outer instances, through inheritance too.
// racevm run => clean
public class InnerClasses {
    private int value;
    InnerClasses(int value) { this.value = value; }
    String who() { return "outer" + value; }

    class Inner {
        private int value = 10;
        static int made;
        Inner() { made++; }
        class Deepest {
            String all(int value) { return value + " " + Inner.this.value + " " + InnerClasses.this.value++ + " " + who(); }
        }
        String owner() { return who(); }
    }

    class Sibling extends Inner {}

    static class Outside extends Inner {
        Outside(InnerClasses outer) { outer.super(); }
    }

    class Both extends InnerClasses {
        Both() { super(99); }
        String who() { return super.who() + "/" + InnerClasses.this.who() + "/" + value; }
        String viaInner() { return new Inner().owner(); }
    }

    public static void main(String[] args) {
        InnerClasses outer = new InnerClasses(1);
        InnerClasses.Inner inner = outer.new Inner();
        inner.value += 5;
        System.out.println(inner.new Deepest().all(0));
        System.out.println(outer.new Sibling().owner() + " " + new Outside(new InnerClasses(7)).owner());
        System.out.println(outer.new Inner() { String owner() { return "anonymous " + super.owner(); } }.owner());
        System.out.println(outer.new Both().viaInner() + " " + Inner.made);
        try {
            outer = null;
            outer.new Inner();
        } catch (NullPointerException e) {
            System.out.println("no outer instance");
        }
    }
}
