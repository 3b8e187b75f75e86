package shop.stock;

public class Item {
    public enum Size { SMALL, LARGE }

    protected static int made;
    private final String name;

    protected Item(String name) {
        this.name = name;
        made++;
    }

    public static Item plain() { return new Item("plain"); }
    public static Size sizeOf(Item item) { return item.price() > 10 ? Size.LARGE : Size.SMALL; }
    String code() { return "#" + name; }
    protected int price() { return 10; }
    public String label() { return code() + " for " + price(); }
}
