// Classes are found by package; a package-private method is overridden only within its package.
// racevm run => clean
package shop.app;

import static shop.stock.Item.*;

import shop.stock.*;
import shop.stock.Item.Size;

public class Packages {
    static class Gift extends Item {
        Gift() { super("gift"); }
        String code() { return "unrelated"; }
        @Override protected int price() { return super.price() + made; }
    }

    public static void main(String[] args) {
        Item gift = new Gift();
        System.out.println(gift.label() + " " + new Gift().code() + " " + sizeOf(gift) + " " + Size.LARGE);
        System.out.println(Receipt.of(shop.stock.Item.plain()) + " " + gift.getClass().getName());
    }
}
