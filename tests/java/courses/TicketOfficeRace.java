// Ticket windows that each lock themselves and not the shared stock.
// racevm run => race Stock.sold
import java.util.ArrayList;
import java.util.List;

class Stock {
    static final int TOTAL = 1000;
    int sold;
    private final String show;

    Stock(String show) {
        this.show = show;
    }

    public String getShow() {
        return this.show;
    }
}

class Window extends Thread {
    private static int opened = 0;
    private Stock stock;
    private int quota;
    private int served = 0;

    public Window(Stock stock, int quota) {
        super("Window " + (char) ('A' + opened++));
        this.stock = stock;
        this.quota = quota;
    }

    // The method is synchronized, but on this window.
    private synchronized boolean sell() {
        if (stock.sold >= Stock.TOTAL) { // <- race
            return false;
        }
        stock.sold = stock.sold + 1; // <- race
        return true;
    }

    @Override
    public void run() {
        while (served < quota && sell()) {
            served++;
            try {
                Thread.currentThread().sleep(1);
            } catch (InterruptedException e) {
                e.printStackTrace();
            }
        }
    }

    public int getServed() {
        return served;
    }
}

public class TicketOfficeRace {
    private static void banner(String title) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < title.length() + 4; i++) {
            line.append("=");
        }
        System.out.println(line + "\n| " + title + " |\n" + line);
    }

    public static void main(String[] args) throws InterruptedException {
        Stock stock = new Stock("The Tempest");
        banner(stock.getShow());
        List<Window> windows = new ArrayList<Window>();
        for (int i = 1; i <= 3; i++) {
            windows.add(new Window(stock, 4 * i));
        }
        for (int i = 0; i < windows.size(); i++) {
            windows.get(i).start();
        }
        for (int i = 0; i < windows.size(); i++) {
            windows.get(i).join();
            System.out.println(windows.get(i).getName() + " served " + windows.get(i).getServed());
        }
    }
}
