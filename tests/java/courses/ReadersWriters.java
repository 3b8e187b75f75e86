// Readers and writers around a Hashtable and a plain TreeMap, in the style of Java 1.4 with raw types.
// racevm run => clean
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.TreeMap;
import java.util.Vector;

abstract class Guarded {
    protected int activeReaders = 0, activeWriters = 0, waitingWriters = 0;

    protected abstract Object doRead(Object key);

    protected abstract void doWrite(Object key);

    private synchronized void beforeRead() throws InterruptedException {
        while (waitingWriters > 0 || activeWriters > 0) wait();
        ++activeReaders;
    }

    private synchronized void afterRead() {
        if (--activeReaders == 0) notifyAll();
    }

    private synchronized void beforeWrite() throws InterruptedException {
        ++waitingWriters;
        while (activeReaders > 0 || activeWriters > 0) this.wait();
        --waitingWriters;
        ++activeWriters;
    }

    private synchronized void afterWrite() {
        --activeWriters;
        notifyAll();
    }

    public final Object read(Object key) throws InterruptedException {
        beforeRead();
        try { return doRead(key); } finally { afterRead(); }
    }

    public final void write(Object key) throws InterruptedException {
        beforeWrite();
        try { doWrite(key); } finally { afterWrite(); }
    }
}

class Database extends Guarded {
    TreeMap rows = new TreeMap();

    protected Object doRead(Object key) {
        return rows.get(key);
    }

    protected void doWrite(Object key) {
        Integer old = (Integer) rows.get(key);
        rows.put(key, new Integer(old == null ? 1 : old.intValue() + 1));
    }
}

public class ReadersWriters implements Runnable {
    static Database db = new Database();
    static Hashtable finished = new Hashtable();
    private boolean writer;

    ReadersWriters(boolean writer) { this.writer = writer; }

    public void run() {
        int i = 0;
        try {
            do {
                String key = String.valueOf((char) ('a' + i % 4));
                if (writer) db.write(key); else db.read(key);
                Thread.yield();
            } while (++i < 10);
        } catch (InterruptedException e) {
            return;
        }
        finished.put(Thread.currentThread().getName(), Boolean.valueOf(writer));
    }

    public static void main(String[] argv) throws Exception {
        Vector threads = new Vector();
        ThreadGroup group = new ThreadGroup("clients");
        for (int i = 0; i < 6; i++)
            threads.addElement(new Thread(group, new ReadersWriters(i % 3 == 0), "client" + i));
        for (int i = 0; i < threads.size(); i++) ((Thread) threads.elementAt(i)).start();
        for (Enumeration e = threads.elements(); e.hasMoreElements();) ((Thread) e.nextElement()).join();
        System.out.println(db.rows);
        System.out.println(new TreeMap(finished));
    }
}
