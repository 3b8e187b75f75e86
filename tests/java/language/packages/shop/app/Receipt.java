package shop.app;

import shop.stock.Item;

class Receipt {
    static String of(Item item) { return new Line(item.label()).toString(); }
}

record Line(String text) {}
