// A template: threaded.rs replaces each word in backticks with random statements.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

class Threaded {
    static class Cell {
        int value, size;
        byte small;
        long wide;
        volatile int stamp;
        Cell next = this;
        final int[] row = new int[2];
        final List<Integer> list = new ArrayList<>();
        Cell(int size) { this.size = size; }
        int bump() { return value++; }
        synchronized int guardedBump() { return value++; }
    }
    static class Leaky {
        int size;
        Leaky() { leaked = this; size = 1; }
    }
    static class Dice extends Random {
        int rolls;
        Dice() { super(1); }
        @Override public void setSeed(long seed) { dice = this; }
    }
    static class Lazy {
        static final Cell cell = new Cell(5);
    }
    static class Parcel extends RuntimeException {
        Cell cell;
        Parcel(Cell cell) { this.cell = cell; }
    }
    static int counter, refused, limit = 3;
    static volatile int flag;
    static volatile Cell handed = new Cell(1);
    static volatile Leaky leaked = new Leaky();
    static volatile Dice dice = new Dice();
    static volatile Runnable task = () -> {};
    static Cell shared = new Cell(2);
    static final Object lock = new Object();
    static final ReentrantReadWriteLock table = new ReentrantReadWriteLock();
    static final Semaphore permit = new Semaphore(1);
    static final AtomicReference<Cell> atomic = new AtomicReference<>(new Cell(6));
    static final Queue<Cell> queue = new ConcurrentLinkedQueue<>();
    static final Map<Integer, Cell> map = new ConcurrentHashMap<>();
    static final ThreadLocal<Cell> local = ThreadLocal.withInitial(() -> new Cell(7));
    static final Cell[] slots = {new Cell(8), new Cell(9)};

    static void fill(int[] cells, int n) { cells[0] = n; cells[0]++; }
    static Cell same(Cell cell) { return cell; }
    static Cell either(Cell cell, Cell otherwise) { return cell != null ? cell : otherwise; }
    static Runnable bumper(Cell cell) { return () -> cell.value++; }
    static synchronized void refuse() { refused++; }

    static Thread helper(Cell common) {
        Thread helper = new Thread(() -> {
            Cell cell = common, own = new Cell(10);
            int[] cells = new int[2];
            int n = 0;
            `simple`
        });
        helper.start();
        return helper;
    }

    public static void main(String[] args) throws Exception {
        Cell common = shared;
        FutureTask<Cell> result = new FutureTask<>(() -> {
            Cell cell = common, own = new Cell(3);
            int[] cells = new int[2];
            int n = 0;
            `any`
            System.out.println(n);
            return own;
        });
        Cell cell = common, own = new Cell(4);
        int[] cells = new int[2];
        int n = 0;
        `any`
        new Thread(result).start();
        `any`
        cell = result.get();
        `any`
        System.out.println(n + " " + counter + " " + common.value + " " + refused);
    }
}
